package dev.nxconfig.hardware.rule.peripheral;

import dev.nxconfig.hardware.chip.SpiLimits;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.clock.ClockTree;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An SPI that is fed by the PLL needs the PLL running, and no SPI takes a clock above its limit. */
public final class SpiClock implements Rule {
    @Override
    public void check(Target target, Report report) {
        ClockTree tree = target.clockTree();
        Map<String, List<Instance>> overclocked = new LinkedHashMap<>();
        List<Instance> unclocked = new ArrayList<>();
        for (Instance spi : target.instances()) {
            if (!(spi.limits() instanceof SpiLimits limits) || spi.peripheral() == null) {
                continue;
            }
            Clock clock = target.timings().input(spi);
            if (clock != null && limits.maxClock() != null && clock.frequency().exceeds(limits.maxClock())) {
                String problem = clock.name() + " runs at " + clock.frequency() + "; the limit is " + limits.maxClock();
                overclocked.computeIfAbsent(problem, any -> new ArrayList<>()).add(spi);
            } else if (spi.peripheral().clock().equals(Clock.PLL_Q)
                    && tree.get(Clock.SYSCLK) != null
                    && tree.get(Clock.PLL_INPUT) == null) {
                unclocked.add(spi);
            }
        }
        for (Map.Entry<String, List<Instance>> problem : overclocked.entrySet()) {
            List<Instance> users = problem.getValue();
            Clock clock = Objects.requireNonNull(target.timings().input(users.get(0)));
            List<String> dividers =
                    clock.factor() == null ? List.of() : List.of(clock.factor().symbol());
            report.error("spi.clock", withSwitches(dividers, users), problem.getKey() + " for " + Words.and(users))
                    .tryEach(() -> ClockFixes.otherDividers(clock));
        }
        if (!unclocked.isEmpty()) {
            report.warning(
                    "spi.clock",
                    withSwitches(List.of(ClockSymbols.PLL), unclocked),
                    "the PLL is off, so the firmware must select another kernel clock for " + Words.and(unclocked));
        }
    }

    private static List<String> withSwitches(List<String> symbols, List<Instance> users) {
        return Stream.concat(symbols.stream(), users.stream().map(Instance::symbol))
                .toList();
    }
}
