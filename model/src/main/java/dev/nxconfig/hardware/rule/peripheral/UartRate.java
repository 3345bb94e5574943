package dev.nxconfig.hardware.rule.peripheral;

import dev.nxconfig.hardware.chip.UartLimits;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.timing.UartTiming;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A UART must be able to make its baud rate from its clock, and should come within 2% of it. */
public final class UartRate implements Rule {
    private static final List<Long> USUAL_RATES = List.of(
            300L, 600L, 1200L, 2400L, 4800L, 9600L, 19_200L, 38_400L, 57_600L, 115_200L, 230_400L, 460_800L, 921_600L);

    @Override
    public void check(Target target, Report report) {
        for (Instance uart : target.instances()) {
            String symbol = uart.setting("BAUDRATE");
            Long baud = target.settings().number(symbol);
            Clock clock = target.timings().input(uart);
            if (!(uart.limits() instanceof UartLimits limits) || baud == null || clock == null) {
                continue;
            }
            UartTiming timing = target.timings().uart(uart, limits);
            List<String> symbols = List.of(symbol, uart.symbol());
            if (timing == null) {
                // The other end expects this rate, so a slower or faster bus is tried before another rate.
                report.error(
                                "uart.baud",
                                symbols,
                                uart + " cannot make " + baud + " baud; " + reach(limits, clock, baud))
                        .tryEach(() -> ClockFixes.otherDividers(clock))
                        .tryValues(symbol, nearest(limits, clock, baud));
            } else if (!timing.actual().isWithin(UartTiming.TOLERANCE_PPM, Frequency.ofHertz(baud))) {
                report.warning(
                        "uart.error",
                        symbols,
                        uart + " makes " + timing.actual().hertz() + " baud for " + baud + ", which is "
                                + timing.actual().deviationFrom(Frequency.ofHertz(baud)));
            }
        }
    }

    private static String reach(UartLimits limits, Clock clock, long baud) {
        if (!limits.rates().isEmpty()) {
            return "its rates are fixed, and the nearest is "
                    + nearest(limits, clock, baud).get(0);
        }
        return "from " + ClockFixes.describe(clock) + " it makes " + UartTiming.slowest(limits, clock.frequency())
                + " to " + UartTiming.fastest(limits, clock.frequency());
    }

    private static List<Long> nearest(UartLimits limits, Clock clock, long baud) {
        List<Long> rates = new ArrayList<>(
                limits.rates().stream().map(UartLimits.FixedRate::nominal).toList());
        if (rates.isEmpty()) {
            rates.addAll(USUAL_RATES);
            rates.add(UartTiming.fastest(limits, clock.frequency()));
        }
        rates.sort(Comparator.comparingLong(rate -> Math.abs(rate - baud)));
        return rates;
    }
}
