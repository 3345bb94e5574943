package dev.nxconfig.app.view;

import java.util.ArrayList;
import java.util.List;

/** One line of a hardware view. Its text is safe to print. */
public record ViewLine(List<Span> spans) {
    private static final String GLYPHS = "─│├└×✗█▓▒░·";
    private static final String ASCII = "-|+`xX#=s.-";

    public ViewLine {
        spans = List.copyOf(spans);
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            text.append(span.text());
        }
        return text.toString();
    }

    /** For a terminal that cannot show the drawing characters. Columns stay where they are. */
    public ViewLine ascii() {
        List<Span> plain = new ArrayList<>();
        for (Span span : spans) {
            String text = span.text();
            for (int i = 0; i < GLYPHS.length(); i++) {
                text = text.replace(GLYPHS.charAt(i), ASCII.charAt(i));
            }
            plain.add(new Span(text, span.tone()));
        }
        return new ViewLine(plain);
    }
}
