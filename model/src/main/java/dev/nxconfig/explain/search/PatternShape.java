package dev.nxconfig.explain.search;

import java.util.ArrayList;
import java.util.List;

/**
 * What can be told about a regular expression without running it: the plain text that every match
 * contains, which is far quicker to look for, and how large it is with its repeats written out.
 */
final class PatternShape {
    private static final int LARGEST = 500;
    private static final int SELECTIVE_LENGTH = 3;
    private static final String OPERATORS = "\\^$.|?*+()[]{}";

    /** For each alternative outside brackets, the pieces of text that it requires. */
    private final List<List<String>> alternatives = new ArrayList<>();

    private final String pattern;
    private final StringBuilder piece = new StringBuilder();
    private List<String> pieces = new ArrayList<>();
    private long size;

    PatternShape(String pattern) {
        this.pattern = pattern;
        size = pattern.length();
        int depth = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (OPERATORS.indexOf(c) < 0) {
                if (depth == 0) {
                    piece.append(c);
                }
                continue;
            }
            if ((c == '?' || c == '*' || c == '{') && !piece.isEmpty()) {
                piece.setLength(piece.offsetByCodePoints(piece.length(), -1));
            }
            endPiece();
            switch (c) {
                case '(' -> depth++;
                case ')' -> depth--;
                case '[' -> at = endOfClass(at);
                case '{' -> at = endOfRepeat(at);
                case '\\' -> at = endOfEscape(at);
                default -> {}
            }
            if (c == '|' && depth == 0) {
                endAlternative();
            }
        }
        endAlternative();
        if (pattern.contains("\\q")) {
            // Quoting changes what every later character means.
            alternatives.add(List.of());
        }
    }

    static boolean hasOperators(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (OPERATORS.indexOf(word.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    boolean isTooLarge() {
        return size > LARGEST;
    }

    /** False only if the pattern cannot match the text. */
    boolean couldMatch(String text) {
        for (List<String> required : alternatives) {
            if (containsAll(text, required)) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@link #couldMatch} rules out most texts. */
    boolean isSelective() {
        for (List<String> required : alternatives) {
            if (required.stream().noneMatch(text -> text.length() >= SELECTIVE_LENGTH)) {
                return false;
            }
        }
        return true;
    }

    private static boolean containsAll(String text, List<String> required) {
        for (String part : required) {
            if (!text.contains(part)) {
                return false;
            }
        }
        return true;
    }

    private void endPiece() {
        if (!piece.isEmpty()) {
            pieces.add(piece.toString());
            piece.setLength(0);
        }
    }

    private void endAlternative() {
        endPiece();
        alternatives.add(pieces);
        pieces = new ArrayList<>();
    }

    private int endOfClass(int start) {
        int at = start + (pattern.startsWith("[^", start) ? 2 : 1);
        do {
            if (pattern.startsWith("[:", at) && pattern.indexOf(":]", at) > 0) {
                at = pattern.indexOf(":]", at) + 1;
            }
            at += pattern.startsWith("\\", at) ? 2 : 1;
        } while (at < pattern.length() && pattern.charAt(at) != ']');
        return at;
    }

    /** Counts the repeat as if it applied to the whole pattern, which can only overstate the size. */
    private int endOfRepeat(int start) {
        int at = start + 1;
        long count = 0;
        long most = 1;
        for (; at < pattern.length() && "0123456789,".indexOf(pattern.charAt(at)) >= 0; at++) {
            count = pattern.charAt(at) == ',' ? 0 : Math.min(count * 10 + pattern.charAt(at) - '0', LARGEST);
            most = Math.max(most, count);
        }
        boolean repeatsGroup = start > 0 && pattern.charAt(start - 1) == ')';
        size = Math.min(repeatsGroup ? size * most : size + most, LARGEST + 1);
        return at - 1;
    }

    /** Escapes such as {@code \x41} and {@code \p{Han}} run on into what looks like plain text. */
    private int endOfEscape(int start) {
        int at = start + 1;
        if (at < pattern.length() && "xp01234567".indexOf(pattern.charAt(at)) >= 0) {
            while (at + 1 < pattern.length() && isEscapeTail(pattern.charAt(at + 1))) {
                at++;
            }
        }
        return at;
    }

    private static boolean isEscapeTail(char c) {
        return Character.isLetterOrDigit(c) || c == '{' || c == '}' || c == '^' || c == '_';
    }
}
