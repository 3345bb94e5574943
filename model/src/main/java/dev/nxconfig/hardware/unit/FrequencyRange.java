package dev.nxconfig.hardware.unit;

/** The frequencies from {@code min} to {@code max}, both included. */
public record FrequencyRange(Frequency min, Frequency max) {
    public boolean contains(Frequency frequency) {
        return !min.exceeds(frequency) && !frequency.exceeds(max);
    }

    /** The smallest range that holds both. */
    public FrequencyRange spanning(FrequencyRange other) {
        return new FrequencyRange(min.atMost(other.min), other.max.exceeds(max) ? other.max : max);
    }

    @Override
    public String toString() {
        return min + " to " + max;
    }
}
