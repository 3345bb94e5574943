package dev.nxconfig.app.terminal;

import java.util.HashMap;
import java.util.Map;

/** The environment as the user set it. */
public final class UserEnvironment {
    /**
     * Java cannot name a non-ASCII file under the C locale, so the launcher then overrides {@code LC_ALL} and passes
     * the user's value, empty if there was none, in this property.
     */
    private static final String USERS_LOCALE = "nxconfig.LC_ALL";

    private UserEnvironment() {}

    public static Map<String, String> get() {
        String locale = System.getProperty(USERS_LOCALE);
        if (locale == null) {
            return System.getenv();
        }
        Map<String, String> environment = new HashMap<>(System.getenv());
        if (locale.isEmpty()) {
            environment.remove("LC_ALL");
        } else {
            environment.put("LC_ALL", locale);
        }
        return Map.copyOf(environment);
    }
}
