package dev.nxconfig.kconfig;

import org.jspecify.annotations.Nullable;

/** Kconfig's logic values, from least to greatest. */
public enum Tristate {
    N("n", 0),
    M("m", 1),
    Y("y", 2);

    private final String text;
    private final int level;

    Tristate(String text, int level) {
        this.text = text;
        this.level = level;
    }

    public static Tristate of(boolean on) {
        return on ? Y : N;
    }

    /** Null for anything but {@code n}, {@code m} and {@code y}. */
    public static @Nullable Tristate parse(String text) {
        if (text.length() != 1) {
            return null;
        }
        return switch (text.charAt(0)) {
            case 'n' -> N;
            case 'm' -> M;
            case 'y' -> Y;
            default -> null;
        };
    }

    public Tristate and(Tristate other) {
        return level <= other.level ? this : other;
    }

    public Tristate or(Tristate other) {
        return level >= other.level ? this : other;
    }

    public Tristate not() {
        return this == M ? M : of(this == N);
    }

    public boolean isOn() {
        return this != N;
    }

    public boolean exceeds(Tristate other) {
        return level > other.level;
    }

    /** The number that stands for this value in a comparison. */
    public int level() {
        return level;
    }

    public String text() {
        return text;
    }
}
