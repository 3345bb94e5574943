package dev.nxconfig.app.tui.draw;

/** A rectangle of cells, counted from zero. */
public record Area(int left, int top, int width, int height) {
    /** The column after the last. */
    private int right() {
        return left + width;
    }

    /** The row after the last. */
    public int bottom() {
        return top + height;
    }

    public Area row(int index) {
        return rows(index, 1);
    }

    public Area rows(int first, int count) {
        return new Area(left, top + first, width, count);
    }

    public Area columns(int first, int count) {
        return new Area(left + first, top, count, height);
    }

    public Area from(int column) {
        return columns(column, width - column);
    }

    public Area below(int rows) {
        return rows(rows, height - rows);
    }

    public Area inset(int columns, int rows) {
        return new Area(left + columns, top + rows, width - 2 * columns, height - 2 * rows);
    }

    boolean contains(int column, int row) {
        return column >= left && column < right() && row >= top && row < bottom();
    }
}
