package dev.nxconfig.app.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import java.io.Serializable;
import java.util.Set;

/** Colours and emphasis, as the parameters of the sequence that selects them. Not a record: its equals links slowly. */
final class Rendition implements Serializable {
    private static final long serialVersionUID = 1;

    private static final String DEFAULT_FOREGROUND = "39";
    private static final String DEFAULT_BACKGROUND = "49";
    static final Rendition PLAIN = new Rendition(DEFAULT_FOREGROUND, DEFAULT_BACKGROUND, "");

    private final String foreground;
    private final String background;
    private final String emphasis;

    private Rendition(String foreground, String background, String emphasis) {
        this.foreground = foreground;
        this.background = background;
        this.emphasis = emphasis;
    }

    static Rendition of(TextColor foreground, TextColor background, Set<SGR> modifiers) {
        StringBuilder emphasis = new StringBuilder();
        for (SGR modifier : modifiers) {
            emphasis.append(
                    switch (modifier) {
                        case BOLD -> ";1";
                        case ITALIC -> ";3";
                        case UNDERLINE -> ";4";
                        case REVERSE -> ";7";
                        case CROSSED_OUT -> ";9";
                        default -> "";
                    });
        }
        return new Rendition(
                new String(foreground.getForegroundSGRSequence(), US_ASCII),
                new String(background.getBackgroundSGRSequence(), US_ASCII),
                emphasis.toString());
    }

    Rendition withoutColour() {
        return new Rendition(DEFAULT_FOREGROUND, DEFAULT_BACKGROUND, emphasis);
    }

    boolean isSameAs(Rendition other) {
        return foreground.equals(other.foreground)
                && background.equals(other.background)
                && emphasis.equals(other.emphasis);
    }

    /** Whether a space in this rendition shows nothing but the background. */
    boolean leavesSpacesBlank() {
        return emphasis.isEmpty() || emphasis.equals(";1");
    }

    boolean spacesLookLike(Rendition other) {
        return isSameAs(other)
                || (leavesSpacesBlank() && other.leavesSpacesBlank() && background.equals(other.background));
    }

    boolean hasBackground() {
        return !background.equals(DEFAULT_BACKGROUND);
    }

    /** The shortest sequence that changes the current rendition to this one. */
    String sequenceAfter(Rendition current) {
        String afterReset = changesFrom(PLAIN);
        if (afterReset.isEmpty()) {
            return "\033[m";
        }
        // A vt100 can turn emphasis off only by a reset.
        boolean adds = current.emphasis.isEmpty() || current.emphasis.equals(emphasis);
        String changes = adds ? changesFrom(current) : "";
        boolean reset = changes.isEmpty() || changes.length() > afterReset.length() + 2;
        return "\033[" + (reset ? "0" + afterReset : changes.substring(1)) + "m";
    }

    private String changesFrom(Rendition current) {
        return (emphasis.equals(current.emphasis) ? "" : emphasis)
                + (foreground.equals(current.foreground) ? "" : ";" + foreground)
                + (background.equals(current.background) ? "" : ";" + background);
    }
}
