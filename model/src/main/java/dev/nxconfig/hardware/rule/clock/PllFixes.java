package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.chip.PllClocks;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockPlanner;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.settings.Settings;
import dev.nxconfig.hardware.target.Target;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;

/** PLL settings that mend a clock, nearest to what the user seems to want. */
final class PllFixes {
    private static final int MOST = 12;

    private PllFixes() {}

    /** Aims at the present system clock and at the top speed, and prefers what changes the fewest settings. */
    static List<Map<String, String>> of(Target target) {
        Clock source = target.clockTree().sound(Clock.SOURCE);
        Clock sysclk = target.clockTree().get(Clock.SYSCLK);
        if (source == null || sysclk == null || !(target.chip().clocks() instanceof PllClocks spec)) {
            return List.of();
        }
        Settings settings = target.settings();
        boolean wantsUsb = settings.isOn(ClockSymbols.USB);
        List<Map<String, String>> plans = plans(new ClockPlanner(spec, settings, source, wantsUsb), sysclk, settings);
        return plans.isEmpty() && wantsUsb
                ? plans(new ClockPlanner(spec, settings, source, false), sysclk, settings)
                : plans;
    }

    private static List<Map<String, String>> plans(ClockPlanner planner, Clock sysclk, Settings settings) {
        NavigableSet<Long> reachable = planner.reachable();
        if (reachable.isEmpty()) {
            return List.of();
        }
        Set<Long> goals = new LinkedHashSet<>();
        // The present frequency says nothing of what is wanted from a PLL that is off.
        if (sysclk.factor() != null) {
            long present = sysclk.frequency().hertz();
            goals.add(Objects.requireNonNullElse(reachable.floor(present), reachable.first()));
            goals.add(Objects.requireNonNullElse(reachable.ceiling(present), reachable.last()));
        }
        goals.add(reachable.last());
        return goals.stream()
                .flatMap(goal -> planner.plans(goal, ClockPlanner.Buses.KEPT).stream())
                .filter(plan -> plan.containsKey(ClockSymbols.N))
                .sorted(Comparator.comparingLong(plan -> changesIn(plan, settings)))
                .limit(MOST)
                .toList();
    }

    private static long changesIn(Map<String, String> plan, Settings settings) {
        return plan.entrySet().stream()
                .filter(setting -> !setting.getValue().equals(settings.text(setting.getKey())))
                .count();
    }
}
