package dev.nxconfig.app.view;

import dev.nxconfig.diagnostic.Diagnostic;
import java.util.List;

/** Tells which settings have problems, so that a view can mark what they draw. */
record Marks(List<Diagnostic> diagnostics) {
    /** Of the problems whose code starts so, the worst that concerns the symbol. */
    Tone of(String family, String symbol) {
        Tone tone = Tone.PLAIN;
        for (Diagnostic diagnostic : diagnostics) {
            if (tone != Tone.ERROR
                    && diagnostic.code().startsWith(family)
                    && diagnostic.symbols().contains(symbol)) {
                tone = diagnostic.isError() ? Tone.ERROR : Tone.WARNING;
            }
        }
        return tone;
    }

    /** Two columns. */
    static String sign(Tone tone) {
        return tone == Tone.ERROR ? "✗ " : tone == Tone.WARNING ? "! " : "  ";
    }
}
