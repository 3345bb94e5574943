package dev.nxconfig.config;

import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that evaluation finds out about one item.
 *
 * @param written whether it has a line in a configuration file
 * @param selection the member that a choice has picked
 */
record Outcome(
        String text,
        Tristate tristate,
        Tristate visibility,
        boolean written,
        ValueSource source,
        @Nullable Symbol selection) {

    static Outcome logical(Tristate value, Tristate visibility, boolean written, ValueSource source) {
        return new Outcome(value.text(), value, visibility, written, source, null);
    }

    static Outcome textual(String value, Tristate visibility, boolean written, ValueSource source) {
        return new Outcome(value, Tristate.N, visibility, written, source, null);
    }

    /** Whether nothing that depends on the item could tell the two apart. */
    boolean looksLike(@Nullable Outcome other) {
        return other != null && text.equals(other.text) && Objects.equals(selection, other.selection);
    }
}
