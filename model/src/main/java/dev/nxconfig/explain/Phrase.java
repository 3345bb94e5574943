package dev.nxconfig.explain;

import dev.nxconfig.kconfig.Item;
import dev.nxconfig.kconfig.Symbol;
import java.util.ArrayList;
import java.util.List;

/** One line of an explanation. Secrets in it are masked, but it may hold any character that the tree does. */
public record Phrase(List<Span> spans) {
    public Phrase {
        spans = List.copyOf(spans);
    }

    public static Phrase of(String text) {
        return new Phrase(List.of(new Span(text, null)));
    }

    /** A symbol's name, or a choice's prompt, as a link. A name that the tree never defines leads nowhere. */
    public static Phrase of(Item item) {
        String name = item instanceof Symbol symbol ? symbol.name() : choiceName(item);
        return new Phrase(List.of(new Span(name, item.nodes().isEmpty() ? null : item)));
    }

    private static String choiceName(Item choice) {
        return choice.hasPrompt() ? "the choice \"" + choice.prompt() + "\"" : "its choice";
    }

    /** As in "A, B and 3 more". */
    public static Phrase list(List<Phrase> phrases, String conjunction, int most) {
        List<Phrase> shown = new ArrayList<>(phrases.subList(0, Math.min(most, phrases.size())));
        if (phrases.size() > most) {
            shown.add(of((phrases.size() - most) + " more"));
        }
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            if (i > 0) {
                spans.add(new Span(i == shown.size() - 1 ? " " + conjunction + " " : ", ", null));
            }
            spans.addAll(shown.get(i).spans);
        }
        return new Phrase(spans);
    }

    public Phrase then(Phrase next) {
        List<Span> joined = new ArrayList<>(spans);
        joined.addAll(next.spans);
        return new Phrase(joined);
    }

    public Phrase then(String text) {
        return then(of(text));
    }

    public Phrase then(Item item) {
        return then(of(item));
    }

    public String text() {
        var text = new StringBuilder();
        for (Span span : spans) {
            text.append(span.text());
        }
        return text.toString();
    }
}
