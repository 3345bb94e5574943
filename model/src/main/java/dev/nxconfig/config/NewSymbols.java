package dev.nxconfig.config;

import dev.nxconfig.kconfig.Default;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The options that the user could set and has not, as {@code listnewconfig} gives them. */
public final class NewSymbols {
    private NewSymbols() {}

    public static List<Symbol> of(Configuration config) {
        var found = new ArrayList<Symbol>();
        for (Symbol symbol : config.tree().symbols()) {
            if (includes(config, symbol)) {
                found.add(symbol);
            }
        }
        return found;
    }

    public static boolean includes(Configuration config, Symbol symbol) {
        return config.assignment(symbol) == null
                && config.visibility(symbol).exceeds(config.selected(symbol))
                && !symbol.isTransitional()
                && !inheritsOldName(config, symbol);
    }

    /** A renamed option is not new to someone who has set it under its old name. */
    private static boolean inheritsOldName(Configuration config, Symbol symbol) {
        Default active = config.activeDefault(symbol);
        return active != null
                && active.value() instanceof Symbol old
                && old.isTransitional()
                && config.assignment(old) != null;
    }
}
