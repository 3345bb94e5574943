package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** A character with its combining marks, whose width follows JLine's table and not Lanterna's guess. */
final class Cell extends TextCharacter {
    private static final long serialVersionUID = 1;

    private final String text;
    private final boolean wide;

    @SuppressWarnings("deprecation") // The factories that replace this constructor load a break iterator.
    Cell(String text, TextColor foreground, TextColor background, EnumSet<SGR> modifiers) {
        super(' ', foreground, background, modifiers);
        this.text = text;
        this.wide = TextWidth.of(text.codePointAt(0)) == 2;
    }

    @Override
    public String getCharacterString() {
        return text;
    }

    @Override
    public boolean isDoubleWidth() {
        return wide;
    }

    /** Lanterna calls this to blank the other half of a wide character. */
    @Override
    public TextCharacter withCharacter(char character) {
        return new Cell(String.valueOf(character), getForegroundColor(), getBackgroundColor(), getModifiers());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && text.equals(cell.text) && super.equals(cell);
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + text.hashCode();
    }
}
