package dev.nxconfig.kconfig;

public enum Type {
    /** A number, an undefined name, or a symbol that was given no type. */
    UNKNOWN("unknown"),
    BOOL("bool"),
    TRISTATE("tristate"),
    STRING("string"),
    INT("int"),
    HEX("hex");

    private final String keyword;

    Type(String keyword) {
        this.keyword = keyword;
    }

    public boolean isLogical() {
        return this == BOOL || this == TRISTATE;
    }

    public boolean isNumber() {
        return this == INT || this == HEX;
    }

    public String keyword() {
        return keyword;
    }
}
