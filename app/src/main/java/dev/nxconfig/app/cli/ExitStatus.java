package dev.nxconfig.app.cli;

public enum ExitStatus {
    DONE(0),
    /** The configuration has errors, or the request cannot be met. */
    FAILED(1),
    /** Wrong usage, a file that cannot be read or written, or a broken tree. */
    UNUSABLE(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
