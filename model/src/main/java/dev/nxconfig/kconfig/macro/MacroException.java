package dev.nxconfig.kconfig.macro;

/** A macro or its command failed. The parser adds the line and how the file came to be read. */
public final class MacroException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    MacroException(String code, String cause) {
        super(cause);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
