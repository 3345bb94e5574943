package dev.nxconfig.hardware;

import dev.nxconfig.hardware.ClockSolver.Result.Solved;
import dev.nxconfig.hardware.ClockSolver.Result.Unsolved;
import dev.nxconfig.hardware.chip.FixedClocks;
import dev.nxconfig.hardware.chip.PllClocks;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockPlanner;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the settings for a system clock: the highest PLL input, and the fastest buses that the chip allows. */
public final class ClockSolver {
    public sealed interface Result {
        record Solved(Map<String, String> changes) implements Result {}

        record Unsolved(String reason) implements Result {}
    }

    private ClockSolver() {}

    /** Whether the chip is known, and the tree has a system clock to set. */
    public static boolean isAvailable(Inspection inspection) {
        Target target = inspection.target().orElse(null);
        return target != null
                && target.clockTree().get(Clock.SYSCLK) != null
                && !(target.chip().clocks() instanceof FixedClocks fixed
                        && fixed.presets().isEmpty());
    }

    /**
     * Solves for a frequency such as {@code 168MHz}, {@code 168M} or {@code 168000000}.
     *
     * @param usb whether to ask for USB's clock as well; a configuration that asks for it already keeps it
     */
    public static Result solve(Inspection inspection, String frequency, boolean usb) {
        Frequency wanted = Frequency.parse(frequency).orElse(Frequency.ZERO);
        if (wanted.hertz() == 0) {
            return new Unsolved("\"" + frequency + "\" is not a frequency such as 168MHz, 168M or 168000000");
        }
        Target target = inspection.target().orElse(null);
        if (target == null || target.clockTree().get(Clock.SYSCLK) == null) {
            return new Unsolved("this configuration has no clock tree");
        }
        if (usb && !(target.chip().clocks() instanceof PllClocks)) {
            return new Unsolved("the " + target.chip().name() + " has no USB clock to set");
        }
        Result result = target.chip().clocks() instanceof PllClocks spec
                ? withPll(target, spec, wanted, usb)
                : withPresets(target, wanted);
        if (result instanceof Solved solved && !Fixes.takesEffect(inspection.configuration(), solved.changes())) {
            return new Unsolved(
                    "the Kconfig tree does not allow the settings that give " + wanted + ": " + solved.changes());
        }
        return result;
    }

    private static Result withPll(Target target, PllClocks spec, Frequency wanted, boolean usb) {
        Clock source = target.clockTree().sound(Clock.SOURCE);
        if (source == null) {
            return new Unsolved("the oscillator is out of the " + target.chip().name() + "'s range; set "
                    + ClockSymbols.HSE_HZ + " first");
        }
        boolean needsUsb = usb || target.settings().isOn(ClockSymbols.USB);
        ClockPlanner planner = new ClockPlanner(spec, target.settings(), source, needsUsb);
        List<Map<String, String>> plans = planner.plans(wanted.hertz(), ClockPlanner.Buses.FASTEST);
        if (plans.isEmpty()) {
            String terms = " from " + source.name() + " at " + source.frequency()
                    + (needsUsb ? " with " + spec.usb().frequency() + " for USB" : "");
            return outOfReach(target, wanted, terms, planner.reachable());
        }
        Map<String, String> changes = new LinkedHashMap<>(plans.get(0));
        if (usb && target.settings().exists(ClockSymbols.USB)) {
            changes.put(ClockSymbols.USB, "y");
        }
        return new Solved(changes);
    }

    private static Result withPresets(Target target, Frequency wanted) {
        FixedClocks spec = (FixedClocks) Objects.requireNonNull(target.chip().clocks());
        TreeMap<Long, Map<String, String>> choices = new TreeMap<>();
        spec.presets().forEach((symbol, frequency) -> choices.put(frequency.hertz(), Map.of(symbol, "y")));
        if (choices.isEmpty()) {
            choices.put(spec.max().hertz(), Map.of());
        }
        Map<String, String> changes = choices.get(wanted.hertz());
        return changes != null ? new Solved(changes) : outOfReach(target, wanted, "", choices.navigableKeySet());
    }

    private static Unsolved outOfReach(Target target, Frequency wanted, String terms, NavigableSet<Long> reachable) {
        Long below = reachable.lower(wanted.hertz());
        Long above = reachable.higher(wanted.hertz());
        return new Unsolved("the " + target.chip() + " cannot make " + wanted + terms + "; " + nearest(below, "below")
                + ", and " + nearest(above, "above"));
    }

    private static String nearest(@Nullable Long hertz, String side) {
        return hertz == null ? "there is nothing " + side : "the nearest " + side + " is " + Frequency.ofHertz(hertz);
    }
}
