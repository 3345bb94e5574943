package dev.nxconfig.app.cli;

/** The command line is wrong. The message is meant for the user, and the exit status is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
