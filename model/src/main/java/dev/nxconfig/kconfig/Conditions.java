package dev.nxconfig.kconfig;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns conditions as they are written into expressions that need no special case to evaluate. */
final class Conditions {
    private final Expr moduleIfAllowed;

    Conditions(@Nullable Symbol modules) {
        moduleIfAllowed = Expr.and(Constant.M, modules == null ? Constant.N : modules);
    }

    /** All of an entry's {@code depends on} lines. */
    Expr dependencyOf(Entry entry) {
        if (entry.dependencies.isEmpty()) {
            return Constant.Y;
        }
        var terms = new ArrayList<Expr>(entry.dependencies.size());
        for (Entry.Dependency dependency : entry.dependencies) {
            Expr required = resolve(dependency.required());
            terms.add(
                    Constant.Y.equals(dependency.condition())
                            ? required
                            : Expr.anyOf(List.of(required, is(Constant.N, resolve(dependency.condition())))));
        }
        return Expr.allOf(terms);
    }

    /** In a condition, a bare {@code m} holds only while modules are on. */
    Expr resolve(Expr condition) {
        return mentionsM(condition) ? rewritten(condition) : condition;
    }

    private static boolean mentionsM(Expr expr) {
        if (expr instanceof Expr.Not not) {
            return mentionsM(not.operand());
        }
        List<Expr> terms = termsOf(expr);
        for (int i = 0; i < terms.size(); i++) {
            if (mentionsM(terms.get(i))) {
                return true;
            }
        }
        return expr instanceof Constant constant && constant.tristate() == Tristate.M;
    }

    private Expr rewritten(Expr expr) {
        if (expr instanceof Expr.Not not) {
            return new Expr.Not(rewritten(not.operand()));
        }
        if (termsOf(expr).isEmpty()) {
            return mentionsM(expr) ? moduleIfAllowed : expr;
        }
        var terms = new ArrayList<Expr>();
        for (Expr term : termsOf(expr)) {
            terms.add(rewritten(term));
        }
        return expr instanceof Expr.And ? new Expr.And(List.copyOf(terms)) : new Expr.Or(List.copyOf(terms));
    }

    /** Gives y when the expression is exactly the wanted y or n. Negation would not do, since {@code !m} is m. */
    private static Expr is(Constant wanted, Expr expr) {
        boolean yes = wanted.tristate().isOn();
        if (expr instanceof Expr.Not not) {
            return is(yes ? Constant.N : Constant.Y, not.operand());
        }
        if (expr instanceof Constant || (expr instanceof Symbol symbol && symbol.type() == Type.TRISTATE)) {
            return new Expr.Compare(Relation.EQUAL, expr, wanted);
        }
        if (termsOf(expr).isEmpty()) {
            return yes ? expr : new Expr.Not(expr);
        }
        var terms = new ArrayList<Expr>();
        for (Expr term : termsOf(expr)) {
            terms.add(is(wanted, term));
        }
        return (expr instanceof Expr.And) == yes ? Expr.allOf(terms) : Expr.anyOf(terms);
    }

    private static List<Expr> termsOf(Expr expr) {
        if (expr instanceof Expr.And and) {
            return and.terms();
        }
        return expr instanceof Expr.Or or ? or.terms() : List.of();
    }
}
