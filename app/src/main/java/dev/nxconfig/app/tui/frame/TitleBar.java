package dev.nxconfig.app.tui.frame;

import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.state.Draft;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.text.Words;

/** The first row: what is being configured, in which file, and whether it is saved. */
final class TitleBar {
    private static final int NARROWEST_WITH_NAME = 56;

    private TitleBar() {}

    static Styled of(State state, int width) {
        Draft draft = state.draft();
        Styled program = width < NARROWEST_WITH_NAME ? Styled.EMPTY : Styled.of("nxconfig  ", Style.KEY);
        Styled file = Styled.of(state.workspace().configName(), Style.FAINT).clipStart(width / 4);
        return program.and(draft.findings().subject(), Style.STRONG).spread(file.and(status(draft)), width);
    }

    private static Styled status(Draft draft) {
        if (draft.isModified()) {
            return Styled.of(" · ", Style.FAINT).and(Words.count(draft.changeCount(), "change"), Style.WARNING);
        }
        return Styled.of(draft.isOnDisk() ? "" : " · new file", Style.FAINT);
    }
}
