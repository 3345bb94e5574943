package dev.nxconfig.kconfig.parse;

enum Token {
    /** A keyword, a name or a number, as it was written. */
    WORD,
    /** A word that a macro made. It is never a keyword. */
    EXPANDED_WORD,
    /** A y or n from a shell command. */
    PROBE,
    STRING,
    /** One of {@code && || ! ( ) = != < <= > >= := +=}. */
    OPERATOR,
    END
}
