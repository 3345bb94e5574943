package dev.nxconfig.hardware.unit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists as a sentence has them: {@code a, b or c}. */
public final class Words {
    private Words() {}

    public static String or(Collection<?> items) {
        return join(items, " or ");
    }

    public static String and(Collection<?> items) {
        return join(items, " and ");
    }

    public static String spaced(Collection<?> items) {
        return String.join(" ", texts(items));
    }

    private static List<String> texts(Collection<?> items) {
        List<String> words = new ArrayList<>();
        for (Object item : items) {
            words.add(item.toString());
        }
        return words;
    }

    private static String join(Collection<?> items, String last) {
        List<String> words = texts(items);
        int end = words.size() - 1;
        return end < 1 ? String.join("", words) : String.join(", ", words.subList(0, end)) + last + words.get(end);
    }
}
