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
        int minor = 0;
        for (Change change : Changes.between(before, after)) {
            if (set.contains(change.symbol())) {
                lines.add(change.text());
            } else if (change.minor()) {
                minor++;
            } else {
                followed.add("  " + change.text());
            }
        }
        if (!followed.isEmpty()) {
            lines.add("As a result:");
            lines.addAll(followed);
            if (minor > 0) {
                lines.add("  and " + minor + " more, in internal symbols or options that came or went");
            }
        }
        return lines;
    }
}
