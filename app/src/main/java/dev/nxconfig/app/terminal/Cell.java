package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** A character with its combining marks, whose width follows JLine's table and not Lanterna's guess. */
final class Cell extends TextCharacter {
    private static final long serialVersionUID = 1;

    static final Cell BLANK =
            new Cell(" ", TextColor.ANSI.DEFAULT, TextColor.ANSI.DEFAULT, EnumSet.noneOf(SGR.class), Rendition.PLAIN);

    private final String text;
    private final boolean wide;
    private final Rendition rendition;

    @SuppressWarnings("deprecation") // The factories that replace this constructor load a break iterator.
    Cell(String text, TextColor foreground, TextColor background, EnumSet<SGR> modifiers, Rendition rendition) {
        super(' ', foreground, background, modifiers);
        this.text = text;
        this.wide = TextWidth.of(text.codePointAt(0)) == 2;
        this.rendition = rendition;
    }

    /** Also takes what was drawn through Lanterna's own graphics. */
    static Cell of(TextCharacter drawn) {
        if (drawn instanceof Cell cell) {
            return cell;
        }
        String text = drawn.getCharacterString();
        int first = text.codePointAt(0);
        return new Cell(
                TextWidth.isPrintable(first) && TextWidth.of(first) > 0 ? text : "?",
                drawn.getForegroundColor(),
                drawn.getBackgroundColor(),
                drawn.getModifiers(),
                Rendition.of(drawn.getForegroundColor(), drawn.getBackgroundColor(), drawn.getModifiers()));
    }

    Rendition rendition() {
        return rendition;
    }

    boolean isSpace() {
        return text.equals(" ");
    }

    /** Looser than equals: the colour of a space's ink cannot be seen. */
    boolean looksLike(Cell other) {
        return text.equals(other.text)
                && (isSpace() ? rendition.spacesLookLike(other.rendition) : rendition.isSameAs(other.rendition));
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
        return new Cell(
                String.valueOf(character), getForegroundColor(), getBackgroundColor(), getModifiers(), rendition);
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
