package dev.nxconfig.app.tui.page;

import dev.nxconfig.app.terminal.Key;
import dev.nxconfig.app.tui.draw.Area;
import dev.nxconfig.app.tui.draw.Canvas;
import dev.nxconfig.app.tui.draw.Styled;
import dev.nxconfig.app.tui.edit.Remedy;
import dev.nxconfig.app.tui.frame.Page;
import dev.nxconfig.app.tui.state.Nodes;
import dev.nxconfig.app.tui.state.Place;
import dev.nxconfig.app.tui.state.State;
import dev.nxconfig.app.tui.state.View;
import dev.nxconfig.app.tui.widget.Hint;
import dev.nxconfig.app.tui.widget.Scroll;
import dev.nxconfig.explain.Why;
import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.MenuNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An option's help, and why it has its value. Each option that it names is a link.
 *
 * @param link the selected link, counted from the top
 */
public record HelpPage(MenuNode node, Scroll scroll, int link) implements View {
    public static State open(State state, MenuNode node) {
        return state.open(new HelpPage(node, Scroll.START, Styled.Span.NO_LINK));
    }

    @Override
    public State press(State state, Key key) {
        if (Page.closes(key) || key.is('?')) {
            return state.close();
        }
        if (key.is(Key.Code.ENTER)) {
            return link == Styled.Span.NO_LINK ? state.close() : click(state, link);
        }
        if (key.is('f')) {
            return remedy(state).map(remedy -> remedy.apply(state)).orElse(state.say("This is not locked."));
        }
        HelpText text = text(state);
        int height = area(state).height();
        if (key.is(Key.Code.TAB) || key.is(Key.Code.RIGHT) || key.is(Key.Code.BACK_TAB)) {
            return text.links().isEmpty() ? state : state.show(step(text, key.is(Key.Code.BACK_TAB), height));
        }
        return state.show(new HelpPage(node, scroll.press(key, text.lines().size(), height), link));
    }

    private HelpPage step(HelpText text, boolean backwards, int height) {
        int next = Math.floorMod(
                backwards ? Math.max(link, 0) - 1 : link + 1, text.links().size());
        return new HelpPage(node, scroll.showing(text.lineOf(next), height), next);
    }

    /** Goes to the linked option. Going back from there reopens this page. */
    @Override
    public State click(State state, int entry) {
        List<Item> links = text(state).links();
        if (entry >= links.size()) {
            return state; // An edit has shortened the explanation.
        }
        var again = new HelpPage(node, scroll, entry);
        Place target = Place.of(Nodes.of(state.config(), links.get(entry)));
        return state.closeAll().with(target.returningTo(state.place(), again));
    }

    @Override
    public void draw(State state, Canvas canvas) {
        HelpText text = text(state);
        List<Hint> hints = new ArrayList<>();
        if (!text.links().isEmpty()) {
            hints.add(Hint.of(Key.Code.TAB, "next link"));
        }
        if (link != Styled.Span.NO_LINK) {
            hints.add(Hint.of(Key.Code.ENTER, "go there"));
        }
        remedy(state).ifPresent(remedy -> hints.add(Hint.of('f', remedy instanceof Remedy.Fix ? "fix" : "unlock")));
        hints.add(Page.BACK);
        Page.plain(state).draw(state, canvas, text.title(), hints);
        scroll.draw(canvas, area(state), text.lines());
    }

    private Optional<Remedy> remedy(State state) {
        return Optional.ofNullable(state.findings().at(node))
                .flatMap(problem -> Remedy.of(state, problem))
                .or(() -> Remedy.unlocking(state, node));
    }

    private HelpText text(State state) {
        return HelpText.of(
                Why.of(state.config(), node),
                state.findings().at(node),
                area(state).width() - 2,
                link);
    }

    private static Area area(State state) {
        return Page.plain(state).body().from(1);
    }
}
