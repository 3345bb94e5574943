package dev.nxconfig.hardware.timing;

import dev.nxconfig.hardware.chip.SpiLimits;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The rate of an SPI bus. The prescaler is 0 where the rate comes from a fixed list. */
public record SpiTiming(long prescaler, Frequency actual) {
    /** The fastest rate that is not above {@code max}; null if even the slowest is. */
    public static @Nullable SpiTiming of(SpiLimits limits, Frequency clock, Frequency max) {
        Frequency ceiling = limits.maxRate() == null ? max : max.atMost(limits.maxRate());
        if (limits.rates().isEmpty()) {
            OptionalLong prescaler = clock.leastDivider(limits.prescalers(), ceiling);
            return prescaler.isEmpty() ? null : new SpiTiming(prescaler.getAsLong(), clock.over(prescaler.getAsLong()));
        }
        SpiTiming fastest = null;
        for (Frequency rate : limits.rates()) {
            fastest = rate.exceeds(ceiling) ? fastest : new SpiTiming(0, rate);
        }
        return fastest;
    }

    public static Frequency slowest(SpiLimits limits, Frequency clock) {
        return limits.rates().isEmpty()
                ? clock.over(limits.prescalers().max())
                : limits.rates().get(0);
    }
}
