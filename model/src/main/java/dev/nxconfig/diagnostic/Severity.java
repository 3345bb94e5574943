package dev.nxconfig.diagnostic;

public enum Severity {
    /** Cannot work. */
    ERROR("error"),
    /** Works, but is probably not meant. */
    WARNING("warning");

    private final String label;

    Severity(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
