package dev.nxconfig.hardware.settings;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.Numbers;
import dev.nxconfig.kconfig.Symbol;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A configuration's values by name. A symbol that the tree lacks, or that has no value, reads as null. */
public record Settings(Configuration configuration) {
    /** Far beyond every limit, yet a few such numbers add up without overflow. */
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(60);

    public boolean exists(String name) {
        return configuration.tree().symbol(name) != null;
    }

    public boolean isOn(String name) {
        return configuration.isOn(name);
    }

    public @Nullable String text(String name) {
        Symbol symbol = configuration.tree().symbol(name);
        return symbol == null || !configuration.isWritten(symbol) ? null : configuration.value(symbol);
    }

    public @Nullable Long number(String name) {
        Symbol symbol = configuration.tree().symbol(name);
        if (symbol == null || !symbol.type().isNumber()) {
            return null;
        }
        BigInteger number = Numbers.parse(symbol.type(), configuration.value(symbol));
        return number == null ? null : number.min(HUGE).max(HUGE.negate()).longValue();
    }

    /** A number of bytes. One that is missing or negative takes no room. */
    public long size(String name) {
        Long size = number(name);
        return size == null ? 0 : Math.max(0, size);
    }

    /** Empty if it has none. */
    public String defaultOf(String name) {
        Symbol symbol = configuration.tree().symbol(name);
        return symbol == null ? "" : configuration.defaultValue(symbol);
    }

    /** Whether a symbol's value is other than its default. */
    public boolean isChanged(String name) {
        Symbol symbol = configuration.tree().symbol(name);
        return symbol != null && !configuration.holds(new Assignment(symbol, configuration.defaultValue(symbol), null));
    }

    /** The first of these endings that makes, after the prefix, a symbol that is on. */
    public @Nullable String chosen(String prefix, List<String> endings) {
        for (String ending : endings) {
            if (isOn(prefix + ending)) {
                return ending;
            }
        }
        return null;
    }
}
