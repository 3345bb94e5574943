package dev.nxconfig.hardware.rule.peripheral;

import dev.nxconfig.hardware.chip.SpiLimits;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.timing.SpiTiming;
import dev.nxconfig.hardware.unit.Frequency;
import java.math.RoundingMode;
import java.util.List;

/** An SPI bus must be able to run no faster than its devices allow. */
public final class SpiRate implements Rule {
    @Override
    public void check(Target target, Report report) {
        for (Instance spi : target.instances()) {
            String symbol = spi.setting("MAX_SPEED");
            Long asked = target.settings().number(symbol);
            Clock clock = target.timings().input(spi);
            if (!(spi.limits() instanceof SpiLimits limits)
                    || asked == null
                    || clock == null
                    || report.blames(spi.symbol())) {
                continue;
            }
            SpiTiming timing = target.timings().spi(spi, limits);
            SpiLimits.Matrix matrix = target.timings().matrixInUse(spi, limits);
            if (timing == null) {
                Frequency slowest = SpiTiming.slowest(limits, clock.frequency());
                String source = limits.rates().isEmpty() ? " from " + ClockFixes.describe(clock) : "";
                report.error(
                                "spi.rate",
                                List.of(symbol, spi.symbol()),
                                spi + " may run at " + Frequency.ofHertz(asked) + " at most, but its slowest rate"
                                        + source + " is " + slowest)
                        .tryEach(() -> ClockFixes.otherDividers(clock))
                        .trySetting(symbol, slowest.ratio(Frequency.ofHertz(1), RoundingMode.CEILING));
            } else if (matrix != null && timing.actual().exceeds(matrix.maxReadRate())) {
                report.warning(
                        "spi.matrix",
                        List.of(symbol, spi.symbol()),
                        spi + " runs at " + timing.actual() + " through the GPIO matrix, where reads work only up to "
                                + matrix.maxReadRate().brief() + "; its direct pins are faster");
            }
        }
    }
}
