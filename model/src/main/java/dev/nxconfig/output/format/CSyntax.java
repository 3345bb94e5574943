package dev.nxconfig.output.format;

import dev.nxconfig.text.Printable;

/** Users' text in the form in which a C compiler reads it as that text, in any language mode. */
final class CSyntax {
    private static final String TRIGRAPH_ENDINGS = "=/'()!<>-";

    private CSyntax() {}

    /** Escapes only what must be, so that an ordinary value looks as the other Kconfig tools write it. */
    static String string(String text) {
        var literal = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' || next == '\\' || isMiddleOfTrigraph(text, i)) {
                literal.append('\\').append(next);
            } else if (next < ' ' && next != '\t') {
                // Three octal digits end the escape. A hex escape would swallow the digits that follow it.
                literal.append("\\0").append(next >> 3).append(next & 7);
            } else {
                literal.append(next);
            }
        }
        return literal.append('"').toString();
    }

    /** One line for the inside of a block comment. */
    static String commentLine(String text) {
        return Printable.of(text).replace("*/", "* /").replace("/*", "/ *").replace("??/", "?? /");
    }

    /** Whether the name can follow a prefix in a macro's name. Kconfig also allows such characters as {@code -}. */
    static boolean isIdentifierPart(String name) {
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            if (next != '_' && (next > 'z' || !Character.isLetterOrDigit(next))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMiddleOfTrigraph(String text, int at) {
        return text.startsWith("??", at - 1)
                && at + 1 < text.length()
                && TRIGRAPH_ENDINGS.indexOf(text.charAt(at + 1)) >= 0;
    }
}
