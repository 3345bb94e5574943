package dev.nxconfig.app.terminal;

import org.jline.utils.WCWidth;

/** Measures and cuts text in terminal columns, as {@link Pen} draws it. */
public final class TextWidth {
    private TextWidth() {}

    public static int of(String text) {
        int columns = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            columns += of(text.codePointAt(i));
        }
        return columns;
    }

    /** 2 for Chinese and emoji, 0 for a combining mark, and 1 for the rest, since a control character shows as '?'. */
    public static int of(int codePoint) {
        return codePoint < 0x300 || !isPrintable(codePoint) ? 1 : WCWidth.wcwidth(codePoint);
    }

    /** The longest start of the text that fits. */
    public static String clip(String text, int columns) {
        int used = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            used += of(text.codePointAt(i));
            if (used > columns) {
                return text.substring(0, i);
            }
        }
        return text;
    }

    /** The longest end of the text that fits. It never begins with a combining mark. */
    public static String tail(String text, int columns) {
        int start = text.length();
        int used = 0;
        for (int i = start; i > 0; ) {
            i = text.offsetByCodePoints(i, -1);
            int width = of(text.codePointAt(i));
            used += width;
            if (used > columns) {
                break;
            }
            if (width > 0) {
                start = i;
            }
        }
        return text.substring(start);
    }

    /** False for what would command the terminal, reorder the line or cannot be encoded. */
    static boolean isPrintable(int codePoint) {
        if (codePoint < 0x300) {
            return !Character.isISOControl(codePoint);
        }
        return switch (Character.getType(codePoint)) {
            case Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
            case Character.FORMAT -> WCWidth.wcwidth(codePoint) == 0 && !changesDirection(codePoint);
            default -> true;
        };
    }

    private static boolean changesDirection(int codePoint) {
        return (codePoint >= 0x202A && codePoint <= 0x202E) || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }
}
