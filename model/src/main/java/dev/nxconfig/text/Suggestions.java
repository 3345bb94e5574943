package dev.nxconfig.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int MOST_EDITS = 3;

    private Suggestions() {}

    /** The candidate fewest edits away, ignoring case, if it is near enough to be a slip. The first wins a tie. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        String typed = word.toUpperCase(Locale.ROOT);
        int allowed = Math.min(MOST_EDITS, Math.max(1, typed.length() / 3));
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) > allowed) {
                continue;
            }
            int edits = distance(typed, candidate.toUpperCase(Locale.ROOT), allowed);
            if (edits <= allowed) {
                best = candidate;
                allowed = edits - 1;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of a message: {@code "; did you mean X?"}, or nothing. */
    public static String hint(String word, Collection<String> candidates) {
        Optional<String> closest = closest(word, candidates);
        return closest.isPresent() ? "; did you mean " + closest.get() + "?" : "";
    }

    /** Insertions, deletions, replacements and swaps of neighbours. Gives up once the count must pass the limit. */
    private static int distance(String from, String to, int limit) {
        int[] twoBack = new int[to.length() + 1];
        int[] previous = new int[to.length() + 1];
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < previous.length; j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j < row.length; j++) {
                int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[to.length()];
    }
}
