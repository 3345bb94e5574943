package dev.nxconfig.explain.unlock.formula;

import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.Numbers;
import dev.nxconfig.kconfig.Constant;
import dev.nxconfig.kconfig.Expr;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Type;
import java.math.BigInteger;

/** Asks the evaluator what a comparison would give if its sides had other values. */
final class Comparisons {
    private Comparisons() {}

    static boolean holds(Configuration config, Expr.Compare compare, String left, String right) {
        if (isString(compare.left()) && isString(compare.right())) {
            // As constants, "1" and "01" would be read as numbers.
            return compare.relation().holdsFor(left.compareTo(right));
        }
        Expr first = standIn(compare.left(), left);
        Expr second = standIn(compare.right(), right);
        return config.evaluate(new Expr.Compare(compare.relation(), first, second))
                .isOn();
    }

    private static boolean isString(Expr side) {
        return side instanceof Symbol symbol && symbol.type() == Type.STRING;
    }

    /** A constant has no type to give its base, so a number is spelt the plain way. */
    private static Expr standIn(Expr side, String text) {
        if (!(side instanceof Symbol symbol) || symbol.type() == Type.UNKNOWN) {
            return side;
        }
        BigInteger number = symbol.type().isNumber() ? Numbers.parse(symbol.type(), text) : null;
        return Constant.of(number == null ? text : Numbers.format(symbol.type(), number));
    }
}
