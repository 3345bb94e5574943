package dev.nxconfig.hardware.rule.system;

import static dev.nxconfig.hardware.settings.OsalSymbols.PRIORITIES;

import dev.nxconfig.hardware.chip.OsalLimits;
import dev.nxconfig.hardware.rule.Finding;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.text.Words;
import java.util.List;

/** The platform must be able to run the backend, with that many priority levels. */
public final class OsalBackend implements Rule {

    @Override
    public void check(Target target, Report report) {
        OsalLimits limits = target.chip().osal();
        String backend = target.backend();
        if (backend != null && !limits.backends().contains(backend)) {
            Finding finding = report.error(
                    "osal.backend",
                    List.of("OSAL_" + backend),
                    "the " + target.chip().name() + " runs "
                            + Words.or(limits.backends().stream()
                                    .map(OsalLimits::label)
                                    .toList()) + ", not " + OsalLimits.label(backend));
            for (String other : limits.backends()) {
                finding.trySetting("OSAL_" + other, "y");
            }
        }
        Long levels = target.settings().number(PRIORITIES);
        if ("FREERTOS".equals(backend) && levels != null && (levels < 1 || levels > limits.maxPriorities())) {
            String allowed = levels < 1
                    ? "needs at least 1 priority level"
                    : "has at most " + limits.maxPriorities() + " priority levels";
            report.error(
                            "osal.priorities",
                            List.of(PRIORITIES),
                            "FreeRTOS on the " + target.chip().name() + " " + allowed + ", not " + levels)
                    .trySetting(PRIORITIES, limits.maxPriorities());
        }
    }
}
