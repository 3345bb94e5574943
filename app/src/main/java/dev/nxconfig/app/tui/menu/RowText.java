package dev.nxconfig.app.tui.menu;

import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.edit.FrequencySolver;
import dev.nxconfig.app.tui.frame.ValueMark;
import dev.nxconfig.app.tui.state.Nodes;
import dev.nxconfig.app.tui.state.Phrases;
import dev.nxconfig.app.tui.state.Place;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.diagnostic.Diagnostic;
import dev.nxconfig.kconfig.Choice;
import dev.nxconfig.kconfig.MenuNode;
import dev.nxconfig.kconfig.Symbol;

/** Writes a row as menuconfig does, after a sign for its worst problem. */
final class RowText {
    private static final int MARK_WIDTH = 3;

    private RowText() {}

    static Styled sign(State state, Row row) {
        Diagnostic problem = row.isAction() ? null : state.findings().at(row.node());
        if (problem != null) {
            return Phrases.sign(problem);
        }
        return Styled.of(row.isHidden() ? "-" : "", Style.FAINT);
    }

    /** However long the value and the prompt, some of each shows, and so does the arrow. */
    static Styled of(State state, Row row, int width) {
        if (row.isAction()) {
            return Styled.of("    " + FrequencySolver.TITLE + "...", Style.KEY).clip(width);
        }
        MenuNode node = row.node();
        Styled mark = Styled.of(ValueMark.of(state.config(), node), Style.ACCENT);
        if (mark.width() > width / 2) {
            mark = mark.clip(width / 2 - 1).and(")", Style.ACCENT);
        }
        Styled start =
                mark.pad(MARK_WIDTH + Math.min(2 * row.depth(), width / 4)).and(" ");
        Styled arrow = Styled.of(arrow(state, node), Style.FAINT);
        Styled line = start.and(label(state, node)).clip(width - arrow.width()).and(arrow);
        return row.isHidden() ? line.in(Style.FAINT) : line;
    }

    static Styled label(State state, MenuNode node) {
        String title = Nodes.title(node);
        if (node.kind() == MenuNode.Kind.COMMENT) {
            return Styled.of("*** " + title + " ***", Style.FAINT);
        }
        Symbol symbol = node.symbol();
        boolean isNamed =
                symbol != null && node.prompt() != null && state.preferences().showsNames();
        Styled name = symbol != null && isNamed ? Styled.of("<" + symbol.name() + "> ", Style.FAINT) : Styled.EMPTY;
        Choice choice = node.choice();
        Symbol chosen = choice == null ? null : state.config().selection(choice);
        return name.and(title)
                .and(chosen == null ? "" : " (" + Nodes.title(Nodes.of(state.config(), chosen)) + ")", Style.ACCENT);
    }

    private static String arrow(State state, MenuNode node) {
        if (!Place.opensMenu(node)) {
            return "";
        }
        return Listing.rows(state, node).isEmpty() ? "  ----" : "  --->";
    }
}
