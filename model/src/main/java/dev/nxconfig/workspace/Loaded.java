package dev.nxconfig.workspace;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.ConfigFile;
import dev.nxconfig.config.ConfigReader;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.diagnostic.Diagnostic;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A configuration that came from files.
 *
 * @param diagnostics the lines that could not be read or had no effect; nothing about the hardware
 */
public record Loaded(Configuration configuration, List<Diagnostic> diagnostics) {
    public Loaded {
        diagnostics = List.copyOf(diagnostics);
    }

    /** Later files win. */
    static Loaded from(Configuration base, List<ConfigFile> files) {
        var assignments = new ArrayList<Assignment>();
        var diagnostics = new ArrayList<Diagnostic>();
        for (ConfigFile file : files) {
            ConfigReader.Reading reading = ConfigReader.read(base.tree(), file);
            assignments.addAll(reading.assignments());
            diagnostics.addAll(reading.diagnostics());
        }
        Configuration configuration = base.loaded(assignments);
        return new Loaded(configuration, diagnostics);
    }

    /**
     * The same files after an edit. A fault in a line that the edit replaces is gone. A line that loses its effect
     * through the edit is a result of it, not a fault of the file.
     */
    public Loaded changedTo(Configuration edited) {
        var remaining = new ArrayList<>(diagnostics);
        remaining.removeIf(diagnostic -> isReplaced(subjectOf(diagnostic), edited));
        return new Loaded(edited, remaining);
    }

    private boolean isReplaced(String name, Configuration edited) {
        Symbol symbol = configuration.tree().symbol(name);
        return symbol != null && !Objects.equals(configuration.assignment(symbol), edited.assignment(symbol));
    }

    private static String subjectOf(Diagnostic diagnostic) {
        return diagnostic.symbols().isEmpty() ? "" : diagnostic.symbols().get(0);
    }
}
