package dev.nxconfig.kconfig;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** A Kconfig expression. {@code toString} gives it in Kconfig's syntax. */
public sealed interface Expr permits Item, Constant, Expr.Not, Expr.And, Expr.Or, Expr.Compare {

    record Not(Expr operand) implements Expr {
        @Override
        public String toString() {
            return operand instanceof Item || operand instanceof Constant ? "!" + operand : "!(" + operand + ")";
        }
    }

    record And(List<Expr> terms) implements Expr {
        @Override
        public String toString() {
            var text = new StringJoiner(" && ");
            for (Expr term : terms) {
                text.add(term instanceof Or ? "(" + term + ")" : term.toString());
            }
            return text.toString();
        }
    }

    record Or(List<Expr> terms) implements Expr {
        @Override
        public String toString() {
            var text = new StringJoiner(" || ");
            for (Expr term : terms) {
                text.add(term.toString());
            }
            return text.toString();
        }
    }

    /** Each side is a {@link Symbol} or a {@link Constant}. */
    record Compare(Relation relation, Expr left, Expr right) implements Expr {
        @Override
        public String toString() {
            return left + " " + relation.operator() + " " + right;
        }
    }

    /** Shares both sides instead of copying their terms, since a menu's dependency is part of all that it holds. */
    static Expr and(Expr left, Expr right) {
        if (Constant.Y.equals(left) || Constant.N.equals(right)) {
            return right;
        }
        return Constant.Y.equals(right) || Constant.N.equals(left) ? left : new And(List.of(left, right));
    }

    /** As in the other tools, a plain n swallows the other terms, which then close no loop and make no submenu. */
    static Expr allOf(List<Expr> terms) {
        if (terms.size() > 1) {
            return terms.contains(Constant.N) ? Constant.N : new And(List.copyOf(terms));
        }
        return terms.isEmpty() ? Constant.Y : terms.get(0);
    }

    static Expr anyOf(List<Expr> terms) {
        if (terms.size() > 1) {
            return terms.contains(Constant.Y) ? Constant.Y : new Or(List.copyOf(terms));
        }
        return terms.isEmpty() ? Constant.N : terms.get(0);
    }

    /** The terms that must all hold, with nested conjunctions flattened and {@code y} left out. */
    static List<Expr> terms(Expr expr) {
        var terms = new ArrayList<Expr>();
        addTerms(expr, terms);
        return terms;
    }

    /** Every symbol and choice that an expression mentions, in order. */
    static Set<Item> items(Expr expr) {
        var items = new LinkedHashSet<Item>();
        addItems(expr, items);
        return items;
    }

    static void addItems(Expr expr, Collection<Item> into) {
        if (expr instanceof Symbol symbol) {
            into.add(symbol);
        } else if (expr instanceof And and) {
            addItems(and.terms, into);
        } else if (expr instanceof Or or) {
            addItems(or.terms, into);
        } else if (expr instanceof Not not) {
            addItems(not.operand, into);
        } else if (expr instanceof Compare compare) {
            addItems(compare.left, into);
            addItems(compare.right, into);
        } else if (expr instanceof Choice choice) {
            into.add(choice);
        }
    }

    private static void addItems(List<Expr> terms, Collection<Item> into) {
        for (int i = 0; i < terms.size(); i++) {
            addItems(terms.get(i), into);
        }
    }

    private static void addTerms(Expr expr, List<Expr> into) {
        if (expr instanceof And and) {
            for (Expr term : and.terms) {
                addTerms(term, into);
            }
        } else if (!Constant.Y.equals(expr)) {
            into.add(expr);
        }
    }
}
