package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.chip.Pll;
import dev.nxconfig.hardware.chip.PllClocks;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockTree;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.unit.FrequencyRange;
import org.jspecify.annotations.Nullable;

/** The PLL's input, its oscillator and the system clock must each be in range. */
public final class PllRanges implements Rule {
    @Override
    public void check(Target target, Report report) {
        if (!(target.chip().clocks() instanceof PllClocks spec)) {
            return;
        }
        ClockTree tree = target.clockTree();
        checkRange(target, report, tree.get(Clock.PLL_INPUT), "clock.input", "the PLL's input is ");
        checkRange(target, report, tree.get(Clock.VCO), "clock.vco", "the PLL's VCO runs at ");
        checkRange(target, report, tree.get(Clock.SYSCLK), "clock.limit", "SYSCLK runs at ");

        Pll pll = spec.pll();
        Clock input = tree.sound(Clock.PLL_INPUT);
        Clock vco = tree.sound(Clock.VCO);
        if (input != null && !pll.input().contains(input.frequency())) {
            report.warning(
                    "clock.input",
                    input.symbols(),
                    "the PLL's input is " + input.frequency() + ", just outside the nominal " + pll.input());
        }
        if (input != null && vco != null && !pll.isUndisputed(input.frequency(), vco.frequency())) {
            report.warning(
                    "clock.disputed",
                    vco.symbols(),
                    "sources disagree on whether the VCO can make " + vco.frequency() + " from an input of "
                            + input.frequency());
        }
    }

    private static void checkRange(Target target, Report report, @Nullable Clock clock, String code, String subject) {
        if (clock == null || clock.range() == null || !clock.isOutOfRange()) {
            return;
        }
        FrequencyRange range = clock.range();
        boolean tooFast = clock.id().equals(Clock.SYSCLK) && clock.frequency().exceeds(range.max());
        report.error(
                        code,
                        clock.symbols(),
                        subject + clock.frequency() + "; the " + target.chip() + " allows "
                                + (tooFast ? range.max() : range))
                .tryEach(() -> PllFixes.of(target));
    }
}
