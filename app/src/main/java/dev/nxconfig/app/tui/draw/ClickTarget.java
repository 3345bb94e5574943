package dev.nxconfig.app.tui.draw;

import dev.nxconfig.app.terminal.Key;

/** What a click on part of the screen means. */
public sealed interface ClickTarget {
    /** The same as this key. */
    record Press(Key key) implements ClickTarget {}

    /** An entry of the view's list, or one of its links. */
    record Entry(int index) implements ClickTarget {}
}
