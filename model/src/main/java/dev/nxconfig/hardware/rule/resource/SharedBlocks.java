package dev.nxconfig.hardware.rule.resource;

import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import java.util.List;

/** Peripherals that are one block of hardware cannot be on together. */
public final class SharedBlocks implements Rule {
    @Override
    public void check(Target target, Report report) {
        List<Instance> instances = target.instances();
        for (int i = 0; i < instances.size(); i++) {
            Instance instance = instances.get(i);
            for (Instance rival : instances.subList(0, i)) {
                if (instance.sharesBlockWith(rival)) {
                    report.error(
                            "resource.shared",
                            List.of(instance.symbol(), rival.symbol()),
                            rival + " and " + instance + " are one block of the "
                                    + target.chip().name() + ", so only one can be on");
                }
            }
        }
    }
}
