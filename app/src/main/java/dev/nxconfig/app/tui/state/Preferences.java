package dev.nxconfig.app.tui.state;

import dev.nxconfig.kconfig.MenuNode;
import org.jspecify.annotations.Nullable;

/**
 * How the user is looking at the tree. None of it is saved or undone.
 *
 * @param query the last search
 * @param result the result that was chosen
 */
public record Preferences(
        boolean showsHidden,
        boolean showsNames,
        String query,
        @Nullable MenuNode result) {
    static final Preferences INITIAL = new Preferences(false, false, "", null);

    public Preferences toggleHidden() {
        return new Preferences(!showsHidden, showsNames, query, result);
    }

    public Preferences toggleNames() {
        return new Preferences(showsHidden, !showsNames, query, result);
    }

    public Preferences searched(String words, @Nullable MenuNode chosen) {
        return new Preferences(showsHidden, showsNames, words, chosen);
    }
}
