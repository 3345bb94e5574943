package dev.nxconfig.config;

import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Type;
import java.util.List;
import java.util.Locale;

/** Passwords and keys, which are stored but never shown unasked. Kconfig has no mark for them, so their names tell. */
public final class Secrets {
    private static final String MASK = "********";
    private static final List<String> ENDINGS = List.of("PASSWORD", "PASSWD", "PASSPHRASE", "_PSK", "_SECRET");

    private Secrets() {}

    public static boolean isSecret(Symbol symbol) {
        if (symbol.type() == Type.STRING) {
            for (String ending : ENDINGS) {
                if (symbol.name().endsWith(ending)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a line that could not be read may be an attempt to set a secret. */
    static boolean mayBeIn(String line) {
        return ENDINGS.stream().anyMatch(line.toUpperCase(Locale.ROOT)::contains);
    }

    /** The mask does not tell the length. */
    public static String shown(Symbol symbol, String value) {
        return isSecret(symbol) && !value.isEmpty() ? MASK : value;
    }

    /** Whether a file of the configuration's values, or of its assignments, would hold a secret. */
    public static boolean heldBy(Configuration config) {
        for (Symbol symbol : config.tree().symbols()) {
            if (isSecret(symbol)) {
                Assignment assignment = config.assignment(symbol);
                if (!config.value(symbol).isEmpty()
                        || (assignment != null && !assignment.value().isEmpty())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a secret has a value. One that is assigned but hidden has none, and is not saved. */
    public static boolean inEffect(Configuration config) {
        for (Symbol symbol : config.tree().symbols()) {
            if (isSecret(symbol) && !config.value(symbol).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
