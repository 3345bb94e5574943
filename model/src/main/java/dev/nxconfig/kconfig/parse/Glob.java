package dev.nxconfig.kconfig.parse;

import dev.nxconfig.files.Folder;
import java.util.ArrayList;
import java.util.List;

/** Paths with {@code *}, {@code ?} and {@code [...]}, matched as a shell does. */
final class Glob {
    private Glob() {}

    static boolean isPattern(String path) {
        return path.indexOf('*') >= 0 || path.indexOf('?') >= 0 || path.indexOf('[') >= 0;
    }

    /** The files that match, sorted. */
    static List<String> expand(Folder folder, String pattern) {
        List<String> found = List.of("");
        String separator = "";
        for (String part : pattern.split("/", -1)) {
            var longer = new ArrayList<String>();
            for (String parent : found) {
                if (isPattern(part)) {
                    for (String name : folder.list(parent + separator)) {
                        if (matches(part, name) && (!name.startsWith(".") || part.startsWith("."))) {
                            longer.add(parent + separator + name);
                        }
                    }
                } else {
                    longer.add(parent + separator + part);
                }
            }
            found = longer;
            separator = "/";
        }
        return found.stream().filter(folder::isFile).sorted().toList();
    }

    /** Goes back only to the latest star, so no pattern takes long. */
    private static boolean matches(String pattern, String name) {
        int at = 0;
        int next = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (next < name.length()) {
            if (pattern.startsWith("*", at)) {
                afterStar = ++at;
                starEnd = next;
                continue;
            }
            int after = at < pattern.length() ? matchOne(pattern, at, name.charAt(next)) : -1;
            if (after >= 0) {
                at = after;
                next++;
            } else if (afterStar < 0) {
                return false;
            } else {
                at = afterStar;
                next = ++starEnd;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
    }

    /** The position after the element at {@code at} if it matches the character, else -1. */
    private static int matchOne(String pattern, int at, char c) {
        boolean negated = pattern.startsWith("[!", at);
        int first = negated ? at + 2 : at + 1;
        int close = pattern.charAt(at) == '[' ? pattern.indexOf(']', first + 1) : -1;
        if (close < 0) {
            return pattern.charAt(at) == '?' || pattern.charAt(at) == c ? at + 1 : -1;
        }
        boolean listed = false;
        int i = first;
        while (i < close) {
            boolean span = i + 2 < close && pattern.charAt(i + 1) == '-';
            listed |= c >= pattern.charAt(i) && c <= pattern.charAt(span ? i + 2 : i);
            i += span ? 3 : 1;
        }
        return listed == negated ? -1 : close + 1;
    }
}
