package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import java.util.ArrayList;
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
                        .tryValues(
                                factor.symbol(),
                                likeliest(clock, factor, target.settings().defaultOf(factor.symbol())))
                        .tryEach(() -> PllFixes.of(target));
            }
        }
    }

    /** The legal neighbours. The default goes first if it is one of them, or if no limit would tell a bad Q from a good. */
    private static List<String> likeliest(Clock clock, Clock.Factor factor, String defaultValue) {
        List<String> values = new ArrayList<>(factor.legal().around(factor.value()).stream()
                .map(String::valueOf)
                .toList());
        if (values.remove(defaultValue) || (clock.id().equals(Clock.PLL_Q) && !defaultValue.isEmpty())) {
            values.add(0, defaultValue);
        }
        return values;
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
