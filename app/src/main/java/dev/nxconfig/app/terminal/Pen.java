package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.screen.Screen;
import java.util.Collections;
import java.util.EnumSet;

/** Draws any text in one style: wide characters take two cells, and control characters show as '?'. */
public final class Pen {
    /** More marks than any script puts on one letter. */
    private static final int LONGEST_CLUSTER = 16;

    private final TextColor foreground;
    private final TextColor background;
    private final EnumSet<SGR> modifiers = EnumSet.noneOf(SGR.class);
    private final Rendition rendition;
    private final Cell[] ascii = new Cell[128];

    public Pen(TextColor foreground, TextColor background, SGR... modifiers) {
        this.foreground = foreground;
        this.background = background;
        Collections.addAll(this.modifiers, modifiers);
        this.rendition = Rendition.of(foreground, background, this.modifiers);
    }

    /** Draws as much of the text as fits on the screen, and returns the column after it. */
    public int write(Screen screen, int column, int row, String text) {
        int edge = screen.getTerminalSize().getColumns();
        int next = column;
        for (int start = 0; start < text.length(); ) {
            int end = clusterEnd(text, start);
            int width = TextWidth.of(text.codePointAt(start));
            if (next + width > edge) {
                break;
            }
            if (width > 0 && next >= 0) {
                screen.setCharacter(next, row, cell(text, start, end));
            }
            next += width;
            start = end;
        }
        return next;
    }

    /** Paints blanks in this style. */
    public void fill(Screen screen, int column, int row, int width) {
        write(screen, column, row, " ".repeat(Math.max(0, width)));
    }

    private static int clusterEnd(String text, int start) {
        int end = start + Character.charCount(text.codePointAt(start));
        while (end < text.length() && end - start < LONGEST_CLUSTER && TextWidth.of(text.codePointAt(end)) == 0) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private Cell cell(String text, int start, int end) {
        int first = text.codePointAt(start);
        if (!TextWidth.isPrintable(first)) {
            return asciiCell('?');
        }
        if (first < ascii.length && end - start == 1) {
            return asciiCell((char) first);
        }
        return new Cell(text.substring(start, end), foreground, background, modifiers, rendition);
    }

    private Cell asciiCell(char character) {
        if (ascii[character] == null) {
            ascii[character] = new Cell(String.valueOf(character), foreground, background, modifiers, rendition);
        }
        return ascii[character];
    }
}
