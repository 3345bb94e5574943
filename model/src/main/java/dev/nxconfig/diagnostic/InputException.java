package dev.nxconfig.diagnostic;

import org.jspecify.annotations.Nullable;

/** A file that cannot be read, used or written. The message is complete and meant for the user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public InputException(String code, @Nullable Location where, String cause) {
        super(where == null ? cause : where + ": " + cause);
        this.diagnostic = Diagnostic.error(code, cause).at(where);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
