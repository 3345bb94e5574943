package dev.nxconfig.explain.need;

import dev.nxconfig.config.Configuration;
import dev.nxconfig.kconfig.Default;
import dev.nxconfig.kconfig.Expr;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Select;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tristate;
import dev.nxconfig.kconfig.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * One step down from a need: what the tree asks before that symbol can take that value. An option
 * with a prompt is reached through its prompt, as a user would. The others follow their defaults and
 * selects.
 */
public final class Requirements {
    private Requirements() {}

    /** All the terms, met or not. The need must not be compound. */
    public static Need of(Configuration config, Need need) {
        if (need instanceof Need.AtLeast raised) {
            return toRaise(config, raised.item(), raised.level());
        }
        if (need instanceof Need.AtMost lowered) {
            return toLower(config, lowered.item(), lowered.level());
        }
        if (need instanceof Need.Comparison comparison) {
            return toSatisfy(config, comparison.compare());
        }
        if (need instanceof Need.Equals equals && equals.symbol().hasPrompt()) {
            return Needs.shown(equals.symbol());
        }
        return Need.impossible();
    }

    private static Need toRaise(Configuration config, Item item, Tristate level) {
        if (!item.type().isLogical()) {
            return Need.impossible();
        }
        // A bool rounds m up to y.
        Tristate enough = config.type(item) == Type.TRISTATE ? level : Tristate.M;
        if (item.hasPrompt() || !(item instanceof Symbol symbol)) {
            return enough == Tristate.M ? Needs.shown(item) : Needs.atLeast(item.visibility(), enough);
        }
        List<Need> ways = new ArrayList<>();
        Need notShadowed = Need.nothing();
        for (Default fallback : symbol.defaults()) {
            Need value = Needs.atLeast(fallback.value(), enough);
            ways.add(Need.all(value, Needs.atLeast(fallback.condition(), enough), notShadowed));
            if (notShadowed.isNothing() && config.evaluate(fallback.condition()).isOn()) {
                notShadowed = Needs.off(fallback.condition());
            }
        }
        for (Select select : symbol.selectedBy()) {
            ways.add(Need.all(Needs.atLeast(select.source(), enough), ownTerms(select, enough)));
        }
        for (Select imply : symbol.impliedBy()) {
            Need allowed = Needs.atLeast(symbol.dependency(), enough);
            ways.add(Need.all(Needs.atLeast(imply.source(), enough), ownTerms(imply, enough), allowed));
        }
        return Need.any(ways);
    }

    private static Need toLower(Configuration config, Item item, Tristate level) {
        if (!(item instanceof Symbol symbol)) {
            return Need.nothing();
        }
        Tristate most = config.type(symbol) == Type.TRISTATE ? level : Tristate.N;
        List<Need> unselected = new ArrayList<>();
        for (Select select : symbol.selectedBy()) {
            unselected.add(released(select, most));
        }
        List<Need> fallsBack = new ArrayList<>();
        Default fallback = config.activeDefault(symbol);
        if (fallback != null) {
            fallsBack.add(Need.any(Needs.atMost(fallback.value(), most), Needs.atMost(fallback.condition(), most)));
        }
        for (Select imply : symbol.impliedBy()) {
            fallsBack.add(Need.any(released(imply, most), Needs.atMost(symbol.dependency(), most)));
        }
        Need settable = symbol.hasPrompt() ? Needs.shown(symbol) : Need.impossible();
        return Need.all(Need.all(unselected), Need.any(settable, Need.all(fallsBack)));
    }

    private static Need released(Select select, Tristate most) {
        List<Need> ways = new ArrayList<>(List.of(Needs.atMost(select.source(), most)));
        for (Expr term : ownTerms(select.condition(), select.source())) {
            ways.add(Needs.atMost(term, most));
        }
        return Need.any(ways);
    }

    private static Need ownTerms(Select select, Tristate level) {
        List<Need> parts = new ArrayList<>();
        for (Expr term : ownTerms(select.condition(), select.source())) {
            parts.add(Needs.atLeast(term, level));
        }
        return Need.all(parts);
    }

    /** The {@code if} of a property, without the dependencies of the item that has it. */
    private static List<Expr> ownTerms(Expr condition, Item owner) {
        List<Expr> terms = new ArrayList<>(Expr.terms(condition));
        terms.removeAll(Expr.terms(owner.dependency()));
        return terms;
    }

    private static Need toSatisfy(Configuration config, Expr.Compare compare) {
        List<Need> ways = new ArrayList<>();
        for (boolean left : new boolean[] {true, false}) {
            if (!((left ? compare.left() : compare.right()) instanceof Symbol symbol)) {
                continue;
            }
            if (symbol.hasPrompt()) {
                ways.add(Needs.shown(symbol));
            } else if (symbol.type().isLogical()) {
                boolean on = config.tristate(symbol).isOn();
                ways.add(on ? Needs.off(symbol) : Needs.on(symbol));
            } else {
                ways.add(throughDefaults(config, symbol, compare, left));
            }
        }
        return Need.any(ways);
    }

    private static Need throughDefaults(Configuration config, Symbol symbol, Expr.Compare compare, boolean left) {
        List<Need> ways = new ArrayList<>();
        Need notShadowed = Need.nothing();
        for (Default fallback : symbol.defaults()) {
            var instead = new Expr.Compare(
                    compare.relation(),
                    left ? fallback.value() : compare.left(),
                    left ? compare.right() : fallback.value());
            Need value = new Need.Comparison(instead);
            if (value.isMet(config) || (fallback.value() instanceof Symbol source && source.isDefined())) {
                ways.add(Need.all(value, Needs.on(fallback.condition()), notShadowed));
            }
            if (notShadowed.isNothing() && config.evaluate(fallback.condition()).isOn()) {
                notShadowed = Needs.off(fallback.condition());
            }
        }
        return Need.any(ways);
    }
}
