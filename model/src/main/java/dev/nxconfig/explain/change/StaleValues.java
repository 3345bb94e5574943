package dev.nxconfig.explain.change;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.ValueSource;
import dev.nxconfig.kconfig.Choice;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Values left behind by a changed default. A .config records defaults just as it records choices, so
 * when an edit moves a default, the old one sticks. A value is stale if it was the default when it was
 * saved, has not been edited since, and is the default no longer.
 */
public final class StaleValues {
    private StaleValues() {}

    /** Each stale value, with the one that a refresh would give it. */
    public static List<Change> of(Configuration saved, Configuration now) {
        List<Symbol> stale = new ArrayList<>();
        Configuration refreshed = refresh(saved, now, stale);
        List<Change> changes = new ArrayList<>();
        for (Change change : Changes.between(now, refreshed)) {
            if (stale.contains(change.symbol())) {
                changes.add(change.withChosen(false));
            }
        }
        return changes;
    }

    public static Configuration refresh(Configuration saved, Configuration now) {
        return refresh(saved, now, new ArrayList<>());
    }

    /** Refreshing one value can move the default of another, so this goes on until nothing is stale. */
    private static Configuration refresh(Configuration saved, Configuration now, List<Symbol> refreshed) {
        Configuration config = now;
        for (int known = -1; known != refreshed.size(); ) {
            known = refreshed.size();
            for (Assignment assignment : config.assignments()) {
                Symbol symbol = assignment.symbol();
                if (assignment.equals(saved.assignment(symbol)) && isStale(saved, config, symbol)) {
                    Choice choice = symbol.choice();
                    refreshed.addAll(choice == null ? List.of(symbol) : choice.members());
                    config = config.without(symbol);
                }
            }
        }
        return config;
    }

    private static boolean isStale(Configuration saved, Configuration now, Symbol symbol) {
        if (now.assignment(symbol) == null
                || now.followsDefault(symbol)
                || !saved.visibility(symbol).isOn()) {
            return false;
        }
        Choice choice = symbol.choice();
        if (choice != null) {
            return symbol.equals(now.selection(choice))
                    && symbol.equals(saved.defaultSelection(choice))
                    && !symbol.equals(now.defaultSelection(choice));
        }
        return now.source(symbol) == ValueSource.USER
                && !Changes.isDefault(now, symbol)
                && Changes.isDefault(saved, symbol);
    }
}
