package dev.nxconfig.hardware.timing;

import dev.nxconfig.hardware.chip.AdcLimits;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockTree;
import dev.nxconfig.hardware.unit.Frequency;
import dev.nxconfig.hardware.unit.FrequencyRange;
import dev.nxconfig.hardware.unit.Steps;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The clock of an ADC. */
public record AdcTiming(Clock source, long prescaler, Frequency actual) {
    /** The fastest clock in range, from the first source that has one; null if none has. */
    public static @Nullable AdcTiming of(AdcLimits limits, ClockTree clocks) {
        FrequencyRange range = limits.range();
        if (range == null) {
            return null;
        }
        Frequency safe = limits.unconfirmedMax();
        AdcTiming timing = safe == null ? null : within(new FrequencyRange(range.min(), safe), limits, clocks);
        return timing != null ? timing : within(range, limits, clocks);
    }

    private static @Nullable AdcTiming within(FrequencyRange range, AdcLimits limits, ClockTree clocks) {
        for (Map.Entry<String, Steps> option : limits.prescalers().entrySet()) {
            Clock source = clocks.get(option.getKey());
            if (source == null) {
                continue;
            }
            Frequency input = source.frequency().over(limits.fixedDivider());
            long prescaler = input.leastDivider(option.getValue(), range.max())
                    .orElse(option.getValue().max());
            if (range.contains(input.over(prescaler))) {
                return new AdcTiming(source, prescaler, input.over(prescaler));
            }
        }
        return null;
    }
}
