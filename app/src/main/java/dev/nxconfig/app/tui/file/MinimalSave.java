package dev.nxconfig.app.tui.file;

import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.frame.Prompt;
import dev.nxconfig.app.tui.state.State;
import java.util.List;

/** Asks where to save the smallest file that gives this configuration again. */
public record MinimalSave() implements PathRequest {
    public static State open(State state) {
        return Saving.despiteErrors(
                state, asked -> asked.open(Prompt.of(new MinimalSave(), Prompt.Kind.PATH, "defconfig")));
    }

    @Override
    public String title() {
        return "Save a minimal defconfig";
    }

    @Override
    public List<Styled> notes(State state) {
        return List.of(Styled.of("Write what differs from the defaults to:"));
    }

    @Override
    public State write(State state, String path) {
        state.workspace().saveMinimal(state.config(), path);
        return state.sayDone("Saved the minimal configuration to " + path);
    }
}
