package dev.nxconfig.app.cli;

/** The request is understood but cannot be met. The message is meant for the user, and the exit status is 1. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
