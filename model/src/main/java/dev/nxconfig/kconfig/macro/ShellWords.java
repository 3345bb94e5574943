package dev.nxconfig.kconfig.macro;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the plainest shell commands into their words. */
final class ShellWords {
    private static final List<String> HARMLESS_REDIRECTIONS =
            List.of("2>&1", "2>/dev/null", "2> /dev/null", ">/dev/null", "> /dev/null", "</dev/null", "< /dev/null");

    private final List<List<String>> commands = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private List<String> words = new ArrayList<>();

    private ShellWords() {}

    /** The simple commands of a list or pipeline. Null if it writes a file, or runs a command inside another. */
    static @Nullable List<List<String>> split(String line) {
        var splitter = new ShellWords();
        return splitter.read(line) ? splitter.commands : null;
    }

    private boolean read(String line) {
        char quote = 0;
        int at = 0;
        while (at < line.length()) {
            int redirection = quote == 0 ? redirectionAt(line, at) : 0;
            char c = line.charAt(at);
            at += Math.max(1, redirection);
            if (redirection > 0) {
                endWord();
            } else if (quote != 0 && c == quote) {
                quote = 0;
            } else if (quote == '\'') {
                word.append(c);
            } else if (c == '`' || (c == '$' && line.startsWith("(", at))) {
                return false;
            } else if (c == '\\' && at < line.length()) {
                word.append(line.charAt(at++));
            } else if (quote != 0) {
                word.append(c);
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == ';' || c == '|' || (c == '&' && line.startsWith("&", at))) {
                at += c == '&' ? 1 : 0;
                endCommand();
            } else if (c == ' ' || c == '\t') {
                endWord();
            } else if ("<>&()#\n".indexOf(c) >= 0) {
                return false;
            } else {
                word.append(c);
            }
        }
        endCommand();
        return quote == 0;
    }

    private static int redirectionAt(String line, int at) {
        for (String redirection : HARMLESS_REDIRECTIONS) {
            if (line.startsWith(redirection, at)) {
                return redirection.length();
            }
        }
        return 0;
    }

    private void endWord() {
        if (!word.isEmpty()) {
            words.add(word.toString());
            word.setLength(0);
        }
    }

    private void endCommand() {
        endWord();
        commands.add(words);
        words = new ArrayList<>();
    }
}
