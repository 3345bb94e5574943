package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Clocks with nothing to calculate: the CPU has one frequency or a few presets, and the buses never change.
 *
 * @param presets by the symbol that chooses each
 */
public record FixedClocks(Frequency max, Map<String, Frequency> presets, List<Oscillator> oscillators, List<Bus> buses)
        implements ClockSpec {

    /** A source that a symbol chooses, and a reason to doubt that choice (or none). */
    public record Oscillator(String symbol, String name, String caution) {}

    public record Bus(String id, String name, Frequency frequency) {}

    static FixedClocks read(Json json) {
        json.only("max", "presets", "oscillators", "buses");
        Map<String, Frequency> presets = new LinkedHashMap<>();
        for (Json preset : json.get("presets").members()) {
            presets.put(preset.key(), preset.frequency());
        }
        List<Oscillator> oscillators = new ArrayList<>();
        for (Json source : json.get("oscillators").members()) {
            source.only("name", "caution");
            oscillators.add(new Oscillator(
                    source.key(),
                    source.get("name").text(),
                    source.get("caution").text("")));
        }
        List<Bus> buses = new ArrayList<>();
        for (Json bus : json.get("buses").members()) {
            bus.only("name", "frequency");
            buses.add(new Bus(
                    bus.key(), bus.get("name").text(), bus.get("frequency").frequency()));
        }
        return new FixedClocks(
                json.get("max").frequency(),
                Collections.unmodifiableMap(presets),
                List.copyOf(oscillators),
                List.copyOf(buses));
    }

    @Override
    public List<String> peripheralClocks() {
        List<String> ids = new ArrayList<>(List.of(SYSCLK));
        for (Bus bus : buses) {
            ids.add(bus.id());
        }
        return ids;
    }
}
