package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.screen.AbstractScreen;
import org.jspecify.annotations.Nullable;

/** Lanterna's screen buffer with no terminal behind it. A {@link Console} shows it and supplies the input. */
public final class MemoryScreen extends AbstractScreen {
    public MemoryScreen(int columns, int rows) {
        super(new TerminalSize(columns, rows), Cell.BLANK);
        setCursorPosition(null);
    }

    /** Changes the size and blanks the screen. */
    public void resize(int columns, int rows) {
        addResizeRequest(new TerminalSize(columns, rows));
        doResizeIfNecessary();
        clear();
    }

    /** The text of one row, as wide as the screen. */
    public String text(int row) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < getTerminalSize().getColumns(); ) {
            TextCharacter cell = getBackCharacter(column, row);
            text.append(cell.getCharacterString());
            column += cell.isDoubleWidth() ? 2 : 1;
        }
        return text.toString();
    }

    /** A copy of all cells, by row and then by column. */
    Cell[][] cells() {
        TerminalSize size = getTerminalSize();
        Cell[][] cells = new Cell[size.getRows()][size.getColumns()];
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                cells[row][column] = Cell.of(getBackCharacter(column, row));
            }
        }
        return cells;
    }

    @Override
    public void refresh(RefreshType type) {
        getFrontBuffer()
                .copyFrom(
                        getBackBuffer(),
                        0,
                        getTerminalSize().getRows(),
                        0,
                        getTerminalSize().getColumns(),
                        0,
                        0);
    }

    @Override
    public void startScreen() {}

    @Override
    public void stopScreen() {}

    @Override
    public void close() {}

    @Override
    public @Nullable KeyStroke pollInput() {
        return null;
    }

    @Override
    public KeyStroke readInput() {
        throw new UnsupportedOperationException("input comes from Console.next()");
    }
}
