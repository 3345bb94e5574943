package dev.nxconfig.api;

import org.jspecify.annotations.Nullable;

/** A request that cannot be met, or a file that cannot be read or written. The message is fit to show to a user. */
public final class ConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ConfigException(@Nullable String message) {
        super(message);
    }
}
