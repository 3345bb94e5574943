package dev.nxconfig.explain.unlock.formula;

import dev.nxconfig.kconfig.Tristate;
import java.util.List;

/** A tristate as two literals: whether it is at least m, and whether it is y. */
record Level(int on, int yes) {
    static final Level N = of(Circuit.FALSE);

    static Level of(int literal) {
        return new Level(literal, literal);
    }

    static Level of(Tristate value) {
        return new Level(Circuit.constant(value.isOn()), Circuit.constant(value == Tristate.Y));
    }

    static Level least(Circuit circuit, List<Level> levels) {
        return new Level(
                circuit.all(levels.stream().map(Level::on).toList()),
                circuit.all(levels.stream().map(Level::yes).toList()));
    }

    static Level greatest(Circuit circuit, List<Level> levels) {
        return least(circuit, levels.stream().map(Level::not).toList()).not();
    }

    Level not() {
        return new Level(-yes, -on);
    }

    Level and(Circuit circuit, Level other) {
        return new Level(circuit.and(on, other.on), circuit.and(yes, other.yes));
    }

    Level or(Circuit circuit, Level other) {
        return new Level(circuit.or(on, other.on), circuit.or(yes, other.yes));
    }

    /** This where the condition holds, and the other elsewhere. */
    Level when(Circuit circuit, int condition, Level otherwise) {
        return new Level(circuit.choose(condition, on, otherwise.on), circuit.choose(condition, yes, otherwise.yes));
    }

    /** With m raised to y where the condition holds. */
    Level roundedUp(Circuit circuit, int condition) {
        return new Level(on, circuit.choose(condition, on, yes));
    }

    int is(Circuit circuit, Tristate value) {
        return switch (value) {
            case N -> -on;
            case M -> circuit.and(on, -yes);
            case Y -> yes;
        };
    }

    int exceeds(Circuit circuit, Level other) {
        return circuit.or(circuit.and(on, -other.on), circuit.and(yes, -other.yes));
    }

    void equate(Circuit circuit, Level other) {
        circuit.equate(on, other.on);
        circuit.equate(yes, other.yes);
    }

    Tristate solved(Circuit circuit) {
        return circuit.isTrue(yes) ? Tristate.Y : circuit.isTrue(on) ? Tristate.M : Tristate.N;
    }
}
