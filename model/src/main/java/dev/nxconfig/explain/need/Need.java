package dev.nxconfig.explain.need;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.kconfig.Expr;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition that is either met or not. It is a Kconfig expression with the three-valued logic
 * worked out and every negation pushed down to a symbol, so that each part can be put in words.
 */
public sealed interface Need {

    boolean isMet(Configuration config);

    record All(List<Need> parts) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            for (Need part : parts) {
                if (!part.isMet(config)) {
                    return false;
                }
            }
            return true;
        }
    }

    record Any(List<Need> ways) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            for (Need way : ways) {
                if (way.isMet(config)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The level is m or y. */
    record AtLeast(Item item, Tristate level) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            return !level.exceeds(config.tristate(item));
        }
    }

    /** The level is n or m. */
    record AtMost(Item item, Tristate level) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            return !config.tristate(item).exceeds(level);
        }
    }

    record Comparison(Expr.Compare compare) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            return config.evaluate(compare).isOn();
        }
    }

    /** A number or a string has this value, and a line in .config. */
    record Equals(Symbol symbol, String value) implements Need {
        @Override
        public boolean isMet(Configuration config) {
            return config.isWritten(symbol) && config.holds(new Assignment(symbol, value, null));
        }
    }

    /** A shell command, such as a test of the compiler, gave the wrong answer. */
    record FailedProbe() implements Need {
        @Override
        public boolean isMet(Configuration config) {
            return false;
        }
    }

    static Need nothing() {
        return new All(List.of());
    }

    static Need impossible() {
        return new Any(List.of());
    }

    static Need all(Need... parts) {
        return all(List.of(parts));
    }

    static Need all(List<Need> parts) {
        Set<Need> flat = new LinkedHashSet<>();
        for (Need part : parts) {
            if (part.isImpossible()) {
                return impossible();
            }
            flat.addAll(part.parts());
        }
        return flat.size() == 1 ? flat.iterator().next() : new All(List.copyOf(flat));
    }

    static Need any(Need... ways) {
        return any(List.of(ways));
    }

    static Need any(List<Need> ways) {
        Set<Need> flat = new LinkedHashSet<>();
        for (Need way : ways) {
            if (way.isNothing()) {
                return nothing();
            }
            flat.addAll(way.ways());
        }
        return flat.size() == 1 ? flat.iterator().next() : new Any(List.copyOf(flat));
    }

    /** The needs that must all be met. */
    default List<Need> parts() {
        return List.of(this);
    }

    /** The needs of which one is enough. */
    default List<Need> ways() {
        return List.of(this);
    }

    /** The item that a bound is on; null for any other need. */
    default @Nullable Item item() {
        return null;
    }

    default boolean isNothing() {
        return parts().isEmpty();
    }

    default boolean isImpossible() {
        return ways().isEmpty();
    }

    default boolean isCompound() {
        return this instanceof All || this instanceof Any;
    }

    /** This need without the parts that are met. */
    default Need unmet(Configuration config) {
        if (isMet(config)) {
            return nothing();
        }
        if (!isCompound()) {
            return this;
        }
        List<Need> left = new ArrayList<>();
        for (Need inner : this instanceof All ? parts() : ways()) {
            left.add(inner.unmet(config));
        }
        return this instanceof All ? all(left) : any(left);
    }
}
