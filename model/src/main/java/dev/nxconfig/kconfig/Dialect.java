package dev.nxconfig.kconfig;

import java.util.Optional;

/** Which tool's results to give. Each method names one way in which the tools differ. */
public enum Dialect {
    /** Linux 6.12's {@code conf}. */
    LINUX("linux"),
    /** Kconfiglib 14.1. */
    KCONFIGLIB("kconfiglib"),
    /** Buildroot's copy of the Linux 4.17 tool. */
    BUILDROOT("buildroot"),
    /** U-Boot's copy of the tool, which evaluates as Buildroot's does and has Linux's macros. */
    U_BOOT("u-boot");

    private final String label;

    Dialect(String label) {
        this.label = label;
    }

    public static Optional<Dialect> named(String label) {
        for (Dialect dialect : values()) {
            if (dialect.label.equalsIgnoreCase(label)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    public String defaultPrefix() {
        return this == BUILDROOT ? "" : "CONFIG_";
    }

    /** Whether the tool descends from Linux's of 2018. */
    public boolean hasOldEvaluator() {
        return this == BUILDROOT || this == U_BOOT;
    }

    // Reading a tree

    /** Otherwise {@code $(NAME)} in a string is plain text. */
    public boolean expandsMacrosInStrings() {
        return this != BUILDROOT;
    }

    /** Whether {@code $NAME} in any string is an environment variable. */
    public boolean expandsEnvironmentInStrings() {
        return this == KCONFIGLIB;
    }

    /** Whether {@code $NAME} in a source path or the title is a symbol. */
    public boolean expandsSymbolsInPaths() {
        return this == BUILDROOT;
    }

    /** Whether a {@code :=} variable is expanded again at each use, and an unknown function may be written in Python. */
    public boolean hasPythonMacros() {
        return this == KCONFIGLIB;
    }

    /** Whether a stray character, an unclosed string or a word that expands to nothing is passed over. */
    public boolean forgivesStrayText() {
        return this != KCONFIGLIB;
    }

    /** Whether a backslash at the end of a comment makes the next line part of it. */
    public boolean continuesComments() {
        return this == KCONFIGLIB;
    }

    /** Otherwise only leading spaces go, from menu titles too. */
    public boolean trimsPrompts() {
        return this == KCONFIGLIB;
    }

    /** Otherwise the first type that a symbol is given stays. */
    public boolean lastTypeWins() {
        return this == KCONFIGLIB;
    }

    /** Otherwise it is the symbol that is marked {@code modules}. */
    public boolean findsModulesByName() {
        return this == KCONFIGLIB;
    }

    /** Whether an entry goes beneath the symbol before it for merely mentioning it, as in {@code !A} or {@code A || B}. */
    public boolean nestsOnAnyMention() {
        return this != KCONFIGLIB;
    }

    /** Whether {@code visible if m} shows a menu's title even while modules are off. */
    public boolean showsMenuUnderBareM() {
        return this != KCONFIGLIB;
    }

    /** Whether a definition with no dependencies at all lifts those of the symbol's other definitions. */
    public boolean countsBareDefinitions() {
        return this == KCONFIGLIB;
    }

    /** Whether {@code A && n} on one line is plain n, and so no dependency on A. */
    public boolean foldsConstantsWithinALine() {
        return this == LINUX;
    }

    /** Whether two numbers may each bound the other's range. */
    public boolean allowsRangeLoops() {
        return this != KCONFIGLIB;
    }

    /** Whether {@code depends on} can close a loop even on a symbol that has no prompt and no default. */
    public boolean countsIdleDependencies() {
        return this != BUILDROOT;
    }

    // Values

    /** Whether numbers are read by Python's rules, which allow the int {@code 010}. Otherwise they follow C's. */
    public boolean hasPythonNumbers() {
        return this == KCONFIGLIB;
    }

    /** Whether the constants n, m and y compare as 0, 1 and 2. Otherwise they compare as letters. */
    public boolean ordersLogicalConstants() {
        return !hasOldEvaluator();
    }

    /** Whether the user's value moves to the nearest bound, spelt as the bound is. Otherwise the default returns. */
    public boolean clampsUserValues() {
        return this == LINUX;
    }

    /** Otherwise a number with no default is empty. */
    public boolean numbersDefaultToZero() {
        return this == LINUX;
    }

    /** Whether a string or number whose default is a bool takes its letter. Otherwise it is always "n". */
    public boolean readsLogicalDefaultsAsText() {
        return this == KCONFIGLIB;
    }

    /** Whether {@code imply} stops at the target's dependencies and lets it be m. Otherwise y raises m to y. */
    public boolean implyIsOnlyADefault() {
        return this == LINUX;
    }

    /** Whether a plain choice has no mode, and weighs every assignment to its members, n included. */
    public boolean choicesWeighHistory() {
        return this == LINUX;
    }

    /**
     * Whether a member that cannot be picked may still take its own default, a choice with nothing to pick is off, and
     * y outranks a later m.
     */
    public boolean hasLegacyChoices() {
        return hasOldEvaluator();
    }

    // Configuration files

    /** Otherwise such a line is a comment. */
    public boolean allowsTextAfterNotSet() {
        return this != LINUX;
    }

    /** Otherwise all that stands between the outer quotes is the value, backslashes included. */
    public boolean escapesStoredStrings() {
        return this != U_BOOT;
    }

    public boolean writesBanner() {
        return this != KCONFIGLIB;
    }

    public boolean writesEndOfMenu(boolean hasEntries) {
        return this == LINUX || (this == KCONFIGLIB && hasEntries);
    }
}
