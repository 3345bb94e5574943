package dev.nxconfig.app.tui.draw;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.TextColor.ANSI;
import dev.nxconfig.app.terminal.Pen;

/** The colours of the menus. */
public enum Theme {
    /** The terminal's own background, with mid-tones that read on dark and on light. */
    DEFAULT,
    CLASSIC,
    MONO;

    /** The pen for a style on a terminal with this many colours. */
    Pen pen(Style style, int colours) {
        if (this == MONO || colours == 0) {
            return mono(style);
        }
        if (this == CLASSIC) {
            return classic(style);
        }
        return colours >= 256 ? rich(style) : basic(style);
    }

    private static Pen mono(Style style) {
        return switch (style) {
            case TEXT, FAINT, ACCENT, GOOD -> ink(ANSI.DEFAULT);
            case STRONG, KEY, WARNING, ERROR -> ink(ANSI.DEFAULT, SGR.BOLD);
            case LINK -> ink(ANSI.DEFAULT, SGR.UNDERLINE);
            case CURSOR -> ink(ANSI.DEFAULT, SGR.REVERSE);
        };
    }

    private static Pen basic(Style style) {
        return switch (style) {
            case ACCENT -> ink(ANSI.CYAN);
            case KEY -> ink(ANSI.CYAN, SGR.BOLD);
            case LINK -> ink(ANSI.CYAN, SGR.UNDERLINE);
            case GOOD -> ink(ANSI.GREEN);
            case WARNING -> ink(ANSI.MAGENTA);
            case ERROR -> ink(ANSI.RED, SGR.BOLD);
            case TEXT, FAINT, STRONG, CURSOR -> mono(style);
        };
    }

    private static Pen rich(Style style) {
        TextColor blue = new TextColor.Indexed(32);
        return switch (style) {
            case FAINT -> ink(new TextColor.Indexed(244));
            case ACCENT -> ink(blue);
            case KEY -> ink(blue, SGR.BOLD);
            case LINK -> ink(blue, SGR.UNDERLINE);
            case CURSOR -> new Pen(new TextColor.Indexed(231), new TextColor.Indexed(25));
            case GOOD -> ink(new TextColor.Indexed(29));
            case WARNING -> ink(new TextColor.Indexed(166));
            case ERROR -> ink(new TextColor.Indexed(196));
            case TEXT, STRONG -> mono(style);
        };
    }

    private static Pen classic(Style style) {
        return switch (style) {
            case TEXT -> new Pen(ANSI.WHITE, ANSI.BLUE);
            case FAINT -> new Pen(ANSI.CYAN, ANSI.BLUE);
            case STRONG -> new Pen(ANSI.WHITE, ANSI.BLUE, SGR.BOLD);
            case ACCENT -> new Pen(ANSI.CYAN, ANSI.BLUE, SGR.BOLD);
            case KEY, WARNING -> new Pen(ANSI.YELLOW, ANSI.BLUE, SGR.BOLD);
            case LINK -> new Pen(ANSI.CYAN, ANSI.BLUE, SGR.BOLD, SGR.UNDERLINE);
            case CURSOR -> new Pen(ANSI.BLACK, ANSI.WHITE);
            case GOOD -> new Pen(ANSI.GREEN, ANSI.BLUE, SGR.BOLD);
            case ERROR -> new Pen(ANSI.WHITE, ANSI.RED, SGR.BOLD);
        };
    }

    private static Pen ink(TextColor colour, SGR... modifiers) {
        return new Pen(colour, ANSI.DEFAULT, modifiers);
    }
}
