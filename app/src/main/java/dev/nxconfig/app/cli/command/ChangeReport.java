package dev.nxconfig.app.cli.command;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.explain.change.Change;
import dev.nxconfig.explain.change.Changes;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What {@code set} says that it did: the values that it set, then what followed from them. */
final class ChangeReport {
    private ChangeReport() {}

    static List<String> lines(Configuration before, Configuration after, List<Assignment> steps) {
        Set<Symbol> set = new HashSet<>();
        for (Assignment step : steps) {
            set.add(step.symbol());
        }
        var lines = new ArrayList<String>();
        var followed = new ArrayList<String>();
        int routine = 0;
        for (Change change : Changes.between(before, after)) {
            if (set.contains(change.symbol())) {
                lines.add(change.text());
            } else if (isRoutine(change.symbol(), before, after)) {
                routine++;
            } else {
                followed.add("  " + change.text());
            }
        }
        if (routine > 0) {
            followed.add("  " + routine + (routine == 1 ? " routine change" : " routine changes"));
        }
        if (!followed.isEmpty()) {
            lines.add("As a result:");
            lines.addAll(followed);
        }
        return lines;
    }

    /** An inner flag, or an option that appears, or goes without taking a value of the user's with it. */
    private static boolean isRoutine(Symbol symbol, Configuration before, Configuration after) {
        return (symbol.type().isLogical() && !symbol.hasPrompt())
                || !before.isWritten(symbol)
                || (!after.isWritten(symbol) && before.value(symbol).equals(before.defaultValue(symbol)));
    }
}
