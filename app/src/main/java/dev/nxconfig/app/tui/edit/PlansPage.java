package dev.nxconfig.app.tui.edit;

import dev.nxconfig.app.terminal.Key;
import dev.nxconfig.app.tui.draw.Area;
import dev.nxconfig.app.tui.draw.Canvas;
import dev.nxconfig.app.tui.draw.Style;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.frame.ChangeList;
import dev.nxconfig.app.tui.frame.Page;
import dev.nxconfig.app.tui.state.Phrases;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.app.tui.state.View;
import dev.nxconfig.app.tui.widget.Hint;
import dev.nxconfig.app.tui.widget.ListCursor;
import dev.nxconfig.app.tui.widget.Motion;
import dev.nxconfig.app.tui.widget.Scroll;
import dev.nxconfig.explain.unlock.Plan;
import dev.nxconfig.hardware.Hardware;
import dev.nxconfig.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The ways to reach a goal, above all that the selected one would change. */
record PlansPage(String title, List<Plan> plans, int selected, Scroll scroll) implements View {
    @Override
    public State press(State state, Key key) {
        if (Page.closes(key)) {
            return state.close();
        }
        if (key.is(Key.Code.ENTER)) {
            return Edits.apply(
                    state.close(),
                    steps(plans.get(selected)),
                    plans.get(selected).result());
        }
        Motion motion = Motion.of(key);
        if (motion == Motion.UP || motion == Motion.DOWN) {
            return select(state, selected + (motion == Motion.UP ? -1 : 1));
        }
        if (key.is(Key.Code.CHARACTER) && Character.isDigit(key.character())) {
            return select(state, key.character() - '1');
        }
        Area area = changesArea(state);
        return state.show(new PlansPage(
                title, plans, selected, scroll.press(key, lines(state, area).size(), area.height())));
    }

    @Override
    public State click(State state, int entry) {
        return entry == selected ? press(state, Key.of(Key.Code.ENTER)) : select(state, entry);
    }

    private State select(State state, int plan) {
        return plan < 0 || plan >= plans.size() ? state : state.show(new PlansPage(title, plans, plan, Scroll.START));
    }

    /** The plans hold for one configuration, which an undo or a load would take away. */
    @Override
    public boolean takesShortcuts() {
        return false;
    }

    @Override
    public void draw(State state, Canvas canvas) {
        Page page = Page.plain(state);
        Area area = changesArea(state);
        List<Styled> lines = lines(state, area);
        List<Hint> hints = new ArrayList<>(List.of(Hint.of(Key.Code.ENTER, "apply")));
        if (lines.size() > area.height()) {
            hints.add(Hint.of(' ', "more"));
        }
        hints.add(Hint.of(Key.Code.ESCAPE, "cancel"));
        page.draw(state, canvas, title, hints);
        List<Styled> summaries = new ArrayList<>();
        for (Plan plan : plans) {
            summaries.add(Styled.of(" Plan " + (summaries.size() + 1) + "  ", Style.KEY)
                    .and(steps(plan)));
        }
        ListCursor.START.at(selected).draw(canvas, page.body().rows(0, plans.size()), summaries);
        String count = Words.count(plans.get(selected).changes().size(), "option");
        canvas.rule(
                page.body().inset(1, 0).row(plans.size()),
                Styled.of("Plan " + (selected + 1) + " changes " + count, Style.STRONG));
        scroll.draw(canvas, area, lines);
    }

    private Area changesArea(State state) {
        return Page.plain(state).body().below(plans.size() + 1).from(1);
    }

    private List<Styled> lines(State state, Area area) {
        Plan plan = plans.get(selected);
        List<Styled> lines = new ArrayList<>();
        Hardware hardware = state.workspace().hardware();
        String target = hardware.inspect(plan.result()).summary();
        if (!target.equals(hardware.inspect(state.config()).summary())) {
            lines.addAll(Styled.of("! This changes the target to " + target, Style.WARNING)
                    .wrap(area.width() - 1));
        }
        for (ChangeList.Entry entry : ChangeList.of("It sets", plan.changes(), List.of())) {
            lines.addAll(entry.line(area.width() - 1).wrap(area.width() - 1));
        }
        return lines;
    }

    private static String steps(Plan plan) {
        List<String> steps = new ArrayList<>();
        plan.steps().forEach(step -> steps.add(Phrases.setting(step.symbol(), step.value())));
        return steps.isEmpty() ? "Nothing needs to change" : String.join(", ", steps);
    }
}
