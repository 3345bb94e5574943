package dev.nxconfig.hardware.rule.resource;

import dev.nxconfig.hardware.chip.PeripheralKind;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import java.util.List;

/** A driver's table must have room for all of its instances that are on. */
public final class InstanceCounts implements Rule {
    @Override
    public void check(Target target, Report report) {
        for (PeripheralKind kind : PeripheralKind.values()) {
            String symbol = target.platformSymbol(kind + "_MAX_INSTANCES");
            Long most = target.settings().number(symbol);
            int count = 0;
            for (Instance instance : target.instances()) {
                count += instance.kind() == kind ? 1 : 0;
            }
            if (most != null && count > most) {
                report.error(
                                "resource.count",
                                List.of(symbol),
                                count + " " + kind + " instances are on, but " + symbol + " is " + most)
                        .trySetting(symbol, count);
            }
        }
    }
}
