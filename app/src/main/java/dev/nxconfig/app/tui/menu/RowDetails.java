package dev.nxconfig.app.tui.menu;

import dev.nxconfig.app.tui.draw.Area;
import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.edit.Remedy;
import dev.nxconfig.app.tui.state.Phrases;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.diagnostic.Diagnostic;
import dev.nxconfig.explain.Why;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is said beneath the menu about the row under the cursor.
 *
 * @param problem the row's own, or else the first error anywhere, so that none goes unseen
 */
record RowDetails(@Nullable Diagnostic problem, Optional<Remedy> remedy) {
    static RowDetails of(State state, Row row) {
        Optional<Remedy> unlock = row.isAction() ? Optional.empty() : Remedy.unlocking(state, row.node());
        List<Diagnostic> all = state.findings().problems();
        Diagnostic problem = state.findings().at(row.node());
        if (problem == null && unlock.isEmpty() && !all.isEmpty() && all.get(0).isError()) {
            problem = all.get(0);
        }
        Optional<Remedy> fix = problem == null ? Optional.empty() : Remedy.of(state, problem);
        return new RowDetails(problem, fix.isPresent() ? fix : unlock);
    }

    /** Kept short, since it is sent again at every move of the cursor. */
    List<Styled> lines(State state, Row row, boolean isClipped, Area area) {
        List<Styled> paragraphs = new ArrayList<>();
        if (!state.notice().isEmpty()) {
            paragraphs.add(state.notice());
        } else if (isClipped && problem == null) {
            paragraphs.add(RowText.label(state, row.node()));
            paragraphs.add(identity(state, row));
        } else {
            paragraphs.add(identity(state, row));
        }
        paragraphs.removeIf(Styled::isEmpty);
        if (problem != null) {
            paragraphs.add(Phrases.problem(problem));
        }
        if (remedy.isPresent()) {
            paragraphs.add(remedy.get().offer());
        }
        // A problem that needs every row matters more than the option's name.
        if (problem != null
                && state.notice().isEmpty()
                && Styled.wrapAll(paragraphs, area.width()).size() > area.height()) {
            paragraphs.remove(identity(state, row));
        }
        return Styled.wrapAll(paragraphs, area.width(), area.height());
    }

    private static Styled identity(State state, Row row) {
        if (row.isAction()) {
            return Styled.of("Finds the dividers for a system clock.", Style.FAINT);
        }
        Item item = row.node().item();
        if (item == null) {
            return Styled.of(row.isHidden() ? "Hidden. ? says why." : "", Style.FAINT);
        }
        String name = item instanceof Symbol symbol ? symbol.name() + "  " : "";
        return Styled.of(name).and(Why.summary(state.config(), item).text(), Style.FAINT);
    }
}
