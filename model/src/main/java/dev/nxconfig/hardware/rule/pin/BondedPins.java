package dev.nxconfig.hardware.rule.pin;

import dev.nxconfig.hardware.chip.Chip;
import dev.nxconfig.hardware.pins.PinClaim;
import dev.nxconfig.hardware.pins.PinMoves;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.unit.Words;
import java.util.Set;

/** A pin must be one that the package brings out. */
public final class BondedPins implements Rule {
    @Override
    public void check(Target target, Report report) {
        Chip chip = target.chip();
        for (PinClaim claim : target.pins().claims()) {
            if (chip.pinout().bonded().contains(claim.pin()) || report.blames(claim.symbol())) {
                continue;
            }
            Set<String> ports = chip.pinout().ports();
            String port = claim.pin().port();
            String problem = ports.contains(port) || ports.contains("") || claim.instance() == null
                    ? " is on " + claim.pin() + ", which the " + chip.name() + packageOf(chip) + " does not bring out"
                    : " is on port \"" + port + "\"; the " + chip.name() + packageOf(chip) + " has " + Words.and(ports);
            report.error("pin.package", claim.symbols(), claim + problem)
                    .tryEach(() -> new PinMoves(target.pins()).toFreePins(claim));
        }
    }

    private static String packageOf(Chip chip) {
        return chip.packageName().isEmpty() ? "" : " (" + chip.packageName() + ")";
    }
}
