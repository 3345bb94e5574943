package dev.nxconfig.explain.unlock.formula;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.explain.UnsoundValues;
import dev.nxconfig.kconfig.Default;
import dev.nxconfig.kconfig.Dialect;
import dev.nxconfig.kconfig.Select;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evaluator's rules for a bool or a tristate outside a choice, as gates. */
record LogicGates(Circuit circuit, Configuration start, Signals signals, Edits edits) {
    /** Returns a literal for a select newly holding the symbol above its dependencies. */
    int define(Symbol symbol) {
        Level value = signals.of(symbol);
        Level visibility = signals.fit(signals.of(symbol.visibility()), symbol);
        Level dependency = signals.fit(signals.of(symbol.dependency()), symbol);
        Level implied = strongest(symbol.impliedBy());
        Level unassigned = unassigned(symbol, implied, dependency);
        Level selected = signals.fit(strongest(symbol.selectedBy()), symbol);

        int edited = edits.logical(symbol, value);
        circuit.require(-edited, visibility.on());
        Tristate wish = wish(start, symbol);
        Level kept = wish == null
                ? unassigned
                : Level.of(wish).and(circuit, visibility).when(circuit, visibility.on(), unassigned);
        Level unforced = value.and(circuit, visibility).when(circuit, edited, kept);
        Level result = signals.fit(unforced.or(circuit, selected), symbol);
        value.equate(circuit, result.roundedUp(circuit, barsModule(implied, dependency)));

        return UnsoundValues.isForced(start, symbol) ? Circuit.FALSE : selected.exceeds(circuit, dependency);
    }

    /** What the user has asked of the symbol so far. */
    static @Nullable Tristate wish(Configuration start, Symbol symbol) {
        Assignment assignment = start.assignment(symbol);
        return assignment == null || start.followsDefault(symbol) ? null : Tristate.parse(assignment.value());
    }

    private Level unassigned(Symbol symbol, Level implied, Level dependency) {
        Level fallback = byDefault(symbol);
        if (start.tree().dialect().implyIsOnlyADefault()) {
            Level raised = fallback.or(circuit, implied).and(circuit, dependency);
            return raised.when(circuit, implied.on(), fallback);
        }
        return fallback.or(circuit, implied.when(circuit, dependency.on(), Level.N));
    }

    Level byDefault(Symbol symbol) {
        var first = new FirstMatch(circuit);
        List<Level> values = new ArrayList<>();
        for (Default fallback : symbol.defaults()) {
            Level condition = signals.of(fallback.condition());
            Level value = signals.of(fallback.value()).and(circuit, condition);
            values.add(value.and(circuit, Level.of(first.offer(condition.on()))));
        }
        return Level.greatest(circuit, values);
    }

    private Level strongest(List<Select> selects) {
        List<Level> levels = new ArrayList<>();
        for (Select select : selects) {
            levels.add(signals.of(select.source()).and(circuit, signals.of(select.condition())));
        }
        return Level.greatest(circuit, levels);
    }

    /** The older tools raise m to y for a symbol that is implied by y. */
    private int barsModule(Level implied, Level dependency) {
        Dialect dialect = start.tree().dialect();
        return switch (dialect) {
            case LINUX -> Circuit.FALSE;
            case KCONFIGLIB -> implied.yes();
            case BUILDROOT, U_BOOT -> circuit.and(implied.yes(), dependency.on());
        };
    }
}
