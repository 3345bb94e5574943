package dev.nxconfig.kconfig;

import dev.nxconfig.diagnostic.InputException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells how a value comes to depend on itself. */
final class DependencyLoop {
    private static final int MOST_STEPS_SHOWN = 40;

    private DependencyLoop() {}

    /** @param loop each item needs the next, and the last needs the first */
    static InputException describe(List<Item> loop) {
        var names = new StringJoiner(" -> ");
        var steps = new StringBuilder();
        for (int i = 0; i < Math.min(loop.size(), MOST_STEPS_SHOWN); i++) {
            Item item = loop.get(i);
            names.add(item.toString());
            steps.append("\n  ").append(step(item, loop.get((i + 1) % loop.size())));
        }
        if (loop.size() > MOST_STEPS_SHOWN) {
            names.add("(" + (loop.size() - MOST_STEPS_SHOWN) + " more)");
        }
        Item first = loop.get(0);
        names.add(first.toString());
        return new InputException("symbol.loop", first.nodes.get(0).location(), "dependency loop: " + names + steps);
    }

    private static String step(Item item, Item input) {
        for (MenuNode node : item.nodes) {
            if (mentions(node.dependency(), input) || mentions(node.visibility(), input)) {
                return node.location() + ": " + item + " depends on " + input;
            }
        }
        for (Default value : item.defaults) {
            if (mentions(value.value(), input) || mentions(value.condition(), input)) {
                return value.location() + ": the default of " + item + " depends on " + input;
            }
        }
        String where = item.nodes.get(0).location() + ": ";
        if (!(item instanceof Symbol symbol)) {
            return where + "a member of " + item + " depends on " + input;
        }
        if (input.equals(symbol.choice)) {
            return where + item + " is a member of " + input;
        }
        String forced = forcing(symbol.selectedBy, "selected", input);
        forced = forced == null ? forcing(symbol.impliedBy, "implied", input) : forced;
        return forced == null ? where + "the range of " + item + " depends on " + input : forced;
    }

    private static @Nullable String forcing(List<Select> selects, String verb, Item input) {
        for (Select select : selects) {
            String step = select.location() + ": " + select.target() + " is " + verb + " by " + select.source();
            if (select.source().equals(input)) {
                return step;
            }
            if (mentions(select.condition(), input)) {
                return step + ", depending on " + input;
            }
        }
        return null;
    }

    private static boolean mentions(Expr expr, Item item) {
        return Expr.items(expr).contains(item);
    }
}
