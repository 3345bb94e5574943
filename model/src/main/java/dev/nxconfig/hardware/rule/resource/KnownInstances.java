package dev.nxconfig.hardware.rule.resource;

import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import java.util.List;

/** A tree may offer a peripheral that the chosen chip lacks. */
public final class KnownInstances implements Rule {
    @Override
    public void check(Target target, Report report) {
        // A simulation lists no peripherals, and has as many as are asked for.
        if (target.chip().peripherals().isEmpty()) {
            return;
        }
        for (Instance instance : target.instances()) {
            if (instance.peripheral() == null) {
                report.error(
                        "resource.missing",
                        List.of(instance.symbol()),
                        "the " + target.chip().name() + " has no " + instance);
            }
        }
    }
}
