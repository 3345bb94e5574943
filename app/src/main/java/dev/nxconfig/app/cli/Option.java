package dev.nxconfig.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of the command line. It may be given more than once.
 *
 * @param valueLabel what help calls its value; null if it takes none
 * @param words the values that it accepts; empty if it accepts any
 */
public record Option(String name, @Nullable String valueLabel, List<String> words, String help) {
    public static Option flag(String name, String help) {
        return new Option(name, null, List.of(), help);
    }

    public static Option valued(String name, String valueLabel, String help) {
        return new Option(name, valueLabel, List.of(), help);
    }

    public Option oneOf(String... accepted) {
        return new Option(name, valueLabel, List.of(accepted), help);
    }

    boolean takesValue() {
        return valueLabel != null;
    }

    boolean accepts(String value) {
        return words.isEmpty() || words.contains(value);
    }
}
