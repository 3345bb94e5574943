package dev.nxconfig.app.tui.widget;

import dev.nxconfig.files.Folder;
import java.util.ArrayList;
import java.util.List;

/**
 * Paths as they are typed in a field.
 *
 * @param home what a leading {@code ~/} stands for, since no shell expands it here
 */
public record PathCompletion(Folder folder, String home) {
    public String expand(String typed) {
        return typed.startsWith("~/") ? home + typed.substring(1) : typed;
    }

    /** The paths that start with what was typed. Those of folders end in a slash. */
    public List<String> candidates(String typed) {
        String parent = typed.substring(0, typed.lastIndexOf('/') + 1);
        String start = typed.substring(parent.length());
        List<String> paths = new ArrayList<>();
        for (String name : folder.list(parent.isEmpty() ? "." : expand(parent))) {
            if (name.startsWith(start)) {
                paths.add(parent + name + (folder.isFile(expand(parent) + name) ? "" : "/"));
            }
        }
        return paths;
    }

    /** What was typed, extended as far as all the candidates agree. */
    public static String extend(String typed, List<String> candidates) {
        String common = null;
        for (String candidate : candidates) {
            if (candidate.startsWith(typed)) {
                common = common == null ? candidate : commonStart(common, candidate);
            }
        }
        return common == null ? typed : common;
    }

    private static String commonStart(String one, String other) {
        int end = one.length();
        while (!other.startsWith(one.substring(0, end))) {
            end = one.offsetByCodePoints(end, -1);
        }
        return one.substring(0, end);
    }
}
