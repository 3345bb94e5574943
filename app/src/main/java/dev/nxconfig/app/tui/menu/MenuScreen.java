package dev.nxconfig.app.tui.menu;

import dev.nxconfig.app.terminal.Key;
import dev.nxconfig.app.tui.draw.Area;
import dev.nxconfig.app.tui.draw.Canvas;
import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.frame.Page;
import dev.nxconfig.app.tui.state.Nodes;
import dev.nxconfig.app.tui.state.Phrases;
import dev.nxconfig.app.tui.state.Place;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.app.tui.widget.Hint;
import dev.nxconfig.kconfig.MenuNode;
import java.util.ArrayList;
import java.util.List;

/** Draws the present menu. */
final class MenuScreen {
    /** Room for a problem's sign, with a space on each side. */
    private static final int GUTTER = 3;
    /** Room for the mark of a changed option, and for the arrows that say there is more. */
    private static final int MARGIN = 3;

    private MenuScreen() {}

    static void draw(State state, Canvas canvas) {
        Page page = Page.withDetails(state);
        SidePane pane = SidePane.of(state);
        Area list = page.body().columns(0, page.body().width() - pane.width());
        page.draw(state, canvas, heading(state).clipStart(list.width() - 4), hints(state));
        pane.draw(canvas, page.body());
        Listing listing = Listing.of(state, list.height());
        Row selected = listing.selected();
        if (selected == null) {
            page.drawEmpty(canvas, "Nothing here is visible. Press a to show hidden options.");
            page.drawDetails(state, canvas, List.of());
            return;
        }
        int width = list.width() - GUTTER - MARGIN;
        List<Styled> texts = new ArrayList<>();
        for (Row row : listing.cursor().window(listing.rows(), list.height())) {
            Area line = list.row(texts.size());
            texts.add(RowText.of(state, row, width));
            canvas.write(line.from(1), RowText.sign(state, row));
            if (!row.isAction() && state.findings().isCustomised(row.node())) {
                canvas.write(line.from(list.width() - 2), Styled.of("•", Style.ACCENT));
            }
        }
        // Only the text is highlighted: a bar across the screen would cost twice the bytes for each move.
        listing.cursor()
                .drawWindow(canvas, list.from(GUTTER), texts, listing.rows().size());
        boolean isClipped = RowText.of(state, selected, Short.MAX_VALUE).width() > width;
        canvas.write(page.details(), RowDetails.of(state, selected).lines(state, selected, isClipped, page.details()));
    }

    private static Styled heading(State state) {
        MenuNode menu = state.place().menu();
        Styled path = state.place().isTop()
                ? Styled.of("Top", Style.STRONG)
                : Styled.of(Phrases.path(menu) + " › ", Style.FAINT).and(Nodes.title(menu), Style.STRONG);
        return path.and(state.preferences().showsHidden() ? " (all)" : "", Style.WARNING);
    }

    private static List<Hint> hints(State state) {
        List<Hint> hints = new ArrayList<>();
        Place.WayBack wayBack = state.place().wayBack();
        if (wayBack != null && wayBack.page() != null) {
            hints.add(Hint.of(Key.Code.ESCAPE, "back to help"));
        }
        int problems = state.findings().problems().size();
        if (problems > 0) {
            hints.add(Hint.of('p', "problems (" + problems + ")"));
        }
        hints.addAll(List.of(Hint.of('/', "search"), Hint.of('s', "save"), Hint.of('q', "quit"), Hint.of('?', "help")));
        if (state.draft().history().past() != null) {
            hints.add(Hint.of('u', "undo"));
        }
        hints.add(state.draft().isModified() ? Hint.of('v', "review") : Hint.of('o', "load"));
        hints.add(Hint.of(Key.Code.F1, "keys"));
        return hints;
    }
}
