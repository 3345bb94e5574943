package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The pins that a package brings out, and what else has a call on them. */
public record Pinout(Set<Pin> bonded, Set<Pin> inputOnly, List<Reservation> reservations) {
    static Pinout read(Json chip) {
        List<Reservation> reservations = new ArrayList<>();
        for (Json reservation : chip.get("reserved").members()) {
            reservations.add(Reservation.read(reservation));
        }
        return new Pinout(Pin.readAll(chip.get("pins")), Pin.readAll(chip.get("inputOnly")), List.copyOf(reservations));
    }

    /** In order. A chip that only numbers its pins has one port, with an empty name. */
    public Set<String> ports() {
        Set<String> ports = new LinkedHashSet<>();
        for (Pin pin : bonded) {
            ports.add(pin.port());
        }
        return ports;
    }
}
