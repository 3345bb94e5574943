package dev.nxconfig.kconfig.macro;

import java.util.ArrayList;
import java.util.List;

/** The syntax of {@code $(name,argument,...)}. */
final class Reference {
    private Reference() {}

    /** The position after the parenthesis that closes the reference at {@code start}. */
    static int end(String text, int start) {
        int depth = 0;
        for (int i = start + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(') {
                depth++;
            } else if (c == ')' && --depth == 0) {
                return i + 1;
            }
        }
        throw new MacroException("file.syntax", "a $( has no closing )");
    }

    /** Whether the text is one reference and nothing else. */
    static boolean isWhole(String text) {
        return text.startsWith("$(") && end(text, 0) == text.length();
    }

    /** The name and the arguments, not yet expanded. A comma inside parentheses separates nothing. */
    static List<String> parts(String text, int start, int end) {
        var parts = new ArrayList<String>(4);
        int depth = 0;
        int from = start + 2;
        for (int i = from; i < end - 1; i++) {
            char c = text.charAt(i);
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                depth--;
            } else if (c == ',' && depth == 0) {
                parts.add(text.substring(from, i));
                from = i + 1;
            }
        }
        parts.add(text.substring(from, end - 1));
        return parts;
    }
}
