package dev.nxconfig.config;

/** What decided a value. */
public enum ValueSource {
    USER,
    DEFAULT,
    SELECT,
    IMPLY,
    /** The symbol's choice picked it, or another member, with no word from the user. */
    CHOICE,
    /** The value was moved to the nearest bound. */
    RANGE,
    /** Nothing gives it a value, so it is n, empty or zero. */
    NONE
}
