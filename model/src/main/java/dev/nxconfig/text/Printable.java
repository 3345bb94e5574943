package dev.nxconfig.text;

import java.util.HexFormat;

/** Makes text from a file safe to show: nothing in it can move the cursor, retitle the window or reorder the line. */
public final class Printable {
    private Printable() {}

    /** Spells out control characters, line ends and bytes that are not UTF-8, as {@code \x1b}. A tab is a space. */
    public static String of(String text) {
        return escaped(text, false);
    }

    /** As {@link #of}, but keeps line ends and tabs. */
    public static String lines(String text) {
        return escaped(text, true);
    }

    private static String escaped(String text, boolean keepLayout) {
        var shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int next = text.codePointAt(i);
            i += Character.charCount(next);
            if ((next >= ' ' && next < 0x7F) || (keepLayout && (next == '\n' || next == '\t'))) {
                shown.append((char) next);
            } else if (next == '\t') {
                shown.append(' ');
            } else if (Character.isISOControl(next) || Text.isRawByte(next)) {
                shown.append("\\x").append(HexFormat.of().toHexDigits((byte) next));
            } else if (disturbsLayout(next)) {
                shown.append("\\u").append(HexFormat.of().toHexDigits((char) next));
            } else {
                shown.appendCodePoint(next);
            }
        }
        return shown.toString();
    }

    private static boolean disturbsLayout(int codePoint) {
        boolean separatorOrOverride = codePoint >= 0x2028 && codePoint <= 0x202E;
        boolean directionIsolate = codePoint >= 0x2066 && codePoint <= 0x2069;
        return separatorOrOverride || directionIsolate || Character.getType(codePoint) == Character.SURROGATE;
    }
}
