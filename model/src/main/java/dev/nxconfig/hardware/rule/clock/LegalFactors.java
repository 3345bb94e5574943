package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import java.util.List;

/** Each divider and multiplier must be one that its register can hold. */
public final class LegalFactors implements Rule {
    @Override
    public void check(Target target, Report report) {
        for (Clock clock : target.clockTree().clocks()) {
            Clock.Factor factor = clock.factor();
            if (factor == null || factor.legal().contains(factor.value())) {
                continue;
            }
            String setting = label(clock, factor) + " is " + factor.value();
            List<String> symbols = List.of(factor.symbol());
            if (factor.isDisputed()) {
                report.warning(
                        "clock.disputed",
                        symbols,
                        setting + "; sources disagree on whether the " + target.chip() + " has that value");
            } else {
                report.error("clock.divider", symbols, setting + "; the " + target.chip() + " has " + factor.legal())
                        .tryValues(factor.symbol(), factor.legal().around(factor.value()))
                        .tryEach(() -> PllFixes.of(target));
            }
        }
    }

    private static String label(Clock clock, Clock.Factor factor) {
        return switch (factor.symbol()) {
            case ClockSymbols.M -> "the PLL's divider M";
            case ClockSymbols.N -> "the PLL's multiplier N";
            case ClockSymbols.P -> "the PLL's divider P";
            case ClockSymbols.Q -> "the PLL's divider Q";
            default -> "the " + clock.name() + " divider";
        };
    }
}
