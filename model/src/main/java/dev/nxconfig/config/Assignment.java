package dev.nxconfig.config;

import dev.nxconfig.diagnostic.Location;
import dev.nxconfig.kconfig.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A value that the user asked for, whether or not it can take effect.
 *
 * @param value plain, as in {@code y}, {@code 42}, {@code 0x10} or text with no quotes
 * @param origin the line that it was read from; null for an edit
 */
public record Assignment(
        Symbol symbol, String value, @Nullable Location origin) {}
