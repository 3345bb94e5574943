package dev.nxconfig.app.tui;

import dev.nxconfig.app.tui.draw.Theme;
import dev.nxconfig.diagnostic.InputException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the menus look. */
public record MenuOptions(Theme theme) {
    /**
     * Takes the theme from {@code --theme}, else from {@code NXCONFIG_THEME}.
     *
     * @throws InputException if there is no such theme
     */
    public static MenuOptions of(@Nullable String themeFlag, Map<String, String> environment) {
        String name = themeFlag == null ? environment.getOrDefault("NXCONFIG_THEME", "") : themeFlag;
        return new MenuOptions(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "", "default" -> Theme.DEFAULT;
                    case "classic" -> Theme.CLASSIC;
                    case "mono", "monochrome" -> Theme.MONO;
                    default ->
                        throw new InputException(
                                "value.malformed",
                                null,
                                (themeFlag == null ? "NXCONFIG_THEME" : "--theme") + ": no theme '" + name
                                        + "'; the themes are default, classic and mono");
                });
    }
}
