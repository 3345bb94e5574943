package dev.nxconfig.explain.need;

import dev.nxconfig.kconfig.Choice;
import dev.nxconfig.kconfig.Constant;
import dev.nxconfig.kconfig.Expr;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Relation;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import dev.nxconfig.kconfig.Type;
import java.util.ArrayList;
import java.util.List;

/** Says what it takes for an expression to have a value. */
public final class Needs {
    private Needs() {}

    public static Need on(Expr expr) {
        return atLeast(expr, Tristate.M);
    }

    public static Need off(Expr expr) {
        return atMost(expr, Tristate.N);
    }

    /** What it takes for the item to be visible. A choice in mode m offers only tristates, and in mode y only what can be y. */
    public static Need shown(Item item) {
        Need prompt = on(item.visibility());
        Choice choice = item instanceof Symbol symbol ? symbol.choice() : null;
        if (choice == null || !choice.hasMode()) {
            return prompt;
        }
        if (item.type() != Type.TRISTATE) {
            return choice.type() == Type.TRISTATE ? Need.all(prompt, atLeast(choice, Tristate.Y)) : prompt;
        }
        return Need.all(prompt, Need.any(atLeast(item.visibility(), Tristate.Y), atMost(choice, Tristate.M)));
    }

    public static Need exactly(Expr expr, Tristate level) {
        return Need.all(atLeast(expr, level), atMost(expr, level));
    }

    public static Need atLeast(Expr expr, Tristate level) {
        return level == Tristate.N ? Need.nothing() : bound(expr, level, true);
    }

    public static Need atMost(Expr expr, Tristate level) {
        return level == Tristate.Y ? Need.nothing() : bound(expr, level, false);
    }

    private static Need bound(Expr expr, Tristate level, boolean lower) {
        if (expr instanceof Expr.Not not) {
            return bound(not.operand(), level.not(), !lower);
        }
        if (expr instanceof Expr.And and) {
            List<Need> terms = bounds(and.terms(), level, lower);
            return lower ? Need.all(terms) : Need.any(terms);
        }
        if (expr instanceof Expr.Or or) {
            List<Need> terms = bounds(or.terms(), level, lower);
            return lower ? Need.any(terms) : Need.all(terms);
        }
        if (expr instanceof Expr.Compare compare) {
            Relation relation = lower ? compare.relation() : compare.relation().negated();
            return comparison(new Expr.Compare(relation, compare.left(), compare.right()));
        }
        if (expr instanceof Constant constant) {
            boolean fails = lower
                    ? level.exceeds(constant.tristate())
                    : constant.tristate().exceeds(level);
            if (!fails) {
                return Need.nothing();
            }
            return constant.isProbe() ? new Need.FailedProbe() : Need.impossible();
        }
        if (expr instanceof Choice choice && choice.type() == Type.BOOL && !choice.isOptional()) {
            // Nobody turns such a choice on or off, so it is its condition that is worth naming.
            return lower ? on(choice.visibility()) : off(choice.visibility());
        }
        Item item = (Item) expr;
        if (item.type() != Type.TRISTATE) {
            return lower ? new Need.AtLeast(item, Tristate.Y) : new Need.AtMost(item, Tristate.N);
        }
        return lower ? new Need.AtLeast(item, level) : new Need.AtMost(item, level);
    }

    private static List<Need> bounds(List<Expr> terms, Tristate level, boolean lower) {
        List<Need> needs = new ArrayList<>();
        for (Expr term : terms) {
            needs.add(bound(term, level, lower));
        }
        return needs;
    }

    /** Turns {@code A=y} and {@code A!=n} into plain bounds, which can be followed further. */
    private static Need comparison(Expr.Compare compare) {
        if (compare.left() instanceof Symbol symbol
                && symbol.type().isLogical()
                && compare.right() instanceof Constant constant) {
            Tristate level = Tristate.parse(constant.text());
            if (level != null && compare.relation() == Relation.EQUAL) {
                return exactly(symbol, level);
            }
            if (level != null && compare.relation() == Relation.UNEQUAL) {
                return switch (level) {
                    case N -> on(symbol);
                    case M -> Need.any(off(symbol), atLeast(symbol, Tristate.Y));
                    case Y -> atMost(symbol, Tristate.M);
                };
            }
        }
        return new Need.Comparison(compare);
    }
}
