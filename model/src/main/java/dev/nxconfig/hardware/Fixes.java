package dev.nxconfig.hardware;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies changes that are given by symbol name, as fixes, pin options and the clock solver give them. */
public final class Fixes {
    private Fixes() {}

    /** Passes over a name that the tree lacks. A value that equals its default follows it, as it will once saved. */
    public static Configuration apply(Configuration configuration, Map<String, String> changes) {
        List<Assignment> assignments = new ArrayList<>();
        for (Map.Entry<String, String> change : changes.entrySet()) {
            Symbol symbol = configuration.tree().symbol(change.getKey());
            if (symbol != null) {
                assignments.add(new Assignment(symbol, change.getValue(), null));
            }
        }
        return configuration.loaded(assignments);
    }

    /** Whether the tree has every symbol, and lets each take its value. */
    static boolean takesEffect(Configuration configuration, Map<String, String> changes) {
        Configuration after = apply(configuration, changes);
        return changes.entrySet().stream().allMatch(change -> holds(after, change.getKey(), change.getValue()));
    }

    /** Leaves out what holds already, and would go on holding. */
    static Map<String, String> trimmed(Configuration configuration, Map<String, String> changes) {
        Map<String, String> needed = new LinkedHashMap<>(changes);
        Configuration whole = apply(configuration, changes);
        for (Map.Entry<String, String> change : changes.entrySet()) {
            Map<String, String> fewer = new LinkedHashMap<>(needed);
            fewer.remove(change.getKey());
            if (holds(configuration, change.getKey(), change.getValue())
                    && whole.differences(apply(configuration, fewer)).isEmpty()) {
                needed = fewer;
            }
        }
        return needed;
    }

    static boolean holds(Configuration configuration, String name, @Nullable String value) {
        Symbol symbol = configuration.tree().symbol(name);
        return symbol != null && value != null && configuration.holds(new Assignment(symbol, value, null));
    }
}
