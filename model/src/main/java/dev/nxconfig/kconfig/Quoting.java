package dev.nxconfig.kconfig;

/** Strings as Kconfig and {@code .config} files spell them. */
public final class Quoting {
    private Quoting() {}

    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
