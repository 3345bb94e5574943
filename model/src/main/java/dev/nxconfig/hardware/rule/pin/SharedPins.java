package dev.nxconfig.hardware.rule.pin;

import dev.nxconfig.hardware.chip.Reservation;
import dev.nxconfig.hardware.pins.PinClaim;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import java.util.Locale;

/** A pin that also serves the debugger, the boot or a part on the board works, but perhaps not as meant. */
public final class SharedPins implements Rule {
    @Override
    public void check(Target target, Report report) {
        for (PinClaim claim : target.pins().claims()) {
            Reservation reservation = target.pins().reservation(claim.pin(), claim.user());
            if (reservation == null || report.blames(claim.symbol())) {
                continue;
            }
            String role =
                    switch (reservation.kind()) {
                        case TAKEN -> "is believed to belong to ";
                        case BOARD -> "the board wires to ";
                        case DEBUG -> "also serves ";
                        case STRAP -> "is read at reset for ";
                    };
            String detail = reservation.kind() == Reservation.Kind.TAKEN
                    ? "reserved"
                    : reservation.kind().name().toLowerCase(Locale.ROOT);
            report.warning(
                    "pin." + detail,
                    claim.symbols(),
                    claim + " is on " + claim.pin() + ", which " + role + reservation.holder());
        }
    }
}
