package dev.nxconfig.hardware.timing;

import dev.nxconfig.hardware.chip.UartLimits;
import dev.nxconfig.hardware.unit.Frequency;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a UART makes a baud rate.
 *
 * @param divisor in steps of the UART's fraction; on a UART with fixed rates, the value of its rate register
 */
public record UartTiming(long prescaler, long divisor, boolean halfOversampling, Frequency actual) {
    /** The error that a receiver is expected to bear. */
    public static final long TOLERANCE_PPM = 20_000;

    /** Null if the rate is out of reach. */
    public static @Nullable UartTiming of(UartLimits limits, Frequency clock, long baud) {
        if (baud < 1 || baud > limits.maxBaud()) {
            return null;
        }
        Frequency wanted = Frequency.ofHertz(baud);
        if (!limits.rates().isEmpty()) {
            return fixed(limits.rates(), wanted);
        }
        for (long prescaler : limits.prescalers().values()) {
            Frequency steps = clock.over(prescaler).times(limits.fraction());
            long divisor = steps.ratio(wanted, RoundingMode.HALF_UP);
            if (divisor >= limits.leastDivisor() && divisor <= limits.divisors().max()) {
                return new UartTiming(
                        prescaler, divisor, divisor < limits.divisors().min(), steps.over(divisor));
            }
        }
        return null;
    }

    private static @Nullable UartTiming fixed(List<UartLimits.FixedRate> rates, Frequency wanted) {
        for (UartLimits.FixedRate rate : rates) {
            Frequency actual = Frequency.ofHertz(rate.actual());
            if (rate.nominal() == wanted.hertz() || actual.isWithin(TOLERANCE_PPM, wanted)) {
                return new UartTiming(1, rate.register(), false, actual);
            }
        }
        return null;
    }

    public static long slowest(UartLimits limits, Frequency clock) {
        Frequency steps = clock.over(limits.prescalers().max()).times(limits.fraction());
        return steps.ratio(Frequency.ofHertz(limits.divisors().max()), RoundingMode.CEILING);
    }

    public static long fastest(UartLimits limits, Frequency clock) {
        Frequency steps = clock.over(limits.prescalers().min()).times(limits.fraction());
        return Math.min(limits.maxBaud(), steps.ratio(Frequency.ofHertz(limits.leastDivisor()), RoundingMode.FLOOR));
    }
}
