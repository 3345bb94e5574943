package dev.nxconfig.app.tui.draw;

/** What a piece of text is for. A {@link Theme} decides how it looks. */
public enum Style {
    TEXT,
    /** Rules, paths and whatever else should not draw the eye. */
    FAINT,
    STRONG,
    /** Values and marks. */
    ACCENT,
    /** The name of a key. */
    KEY,
    LINK,
    /** The row or link under the cursor. */
    CURSOR,
    GOOD,
    WARNING,
    ERROR
}
