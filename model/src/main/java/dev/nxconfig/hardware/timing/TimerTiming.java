package dev.nxconfig.hardware.timing;

import dev.nxconfig.hardware.chip.TimerLimits;
import dev.nxconfig.hardware.unit.Frequency;

/** The prescaler that brings a timer nearest to a count rate. */
public record TimerTiming(Frequency input, long prescaler, Frequency actual) {
    public static TimerTiming of(TimerLimits limits, Frequency input, Frequency wanted) {
        long prescaler = input.nearestDivider(limits.prescalers(), wanted);
        return new TimerTiming(input, prescaler, input.over(prescaler));
    }
}
