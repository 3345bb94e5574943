package dev.nxconfig.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.InfoCmp;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Opens JLine on standard input and output. */
final class SystemTerminal {
    static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    /** The native library is quicker, but cannot load from a temporary folder that is mounted noexec. */
    private static final String[] PROVIDERS = {"jni", "exec"};

    private static final FutureTask<Optional<Terminal>> FOR_MENUS = new FutureTask<>(SystemTerminal::openForMenus);

    private SystemTerminal() {}

    static void preload() {
        Thread loader = new Thread(FOR_MENUS, "terminal loader");
        loader.setDaemon(true);
        loader.start();
    }

    /** The terminal for the menus, which write their own escape sequences and so need no description of it. */
    static Optional<Terminal> forMenus() {
        FOR_MENUS.run();
        try {
            return FOR_MENUS.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("cannot open the terminal", e);
        }
    }

    /** Empty unless both standard input and standard output are a terminal. */
    static Optional<Terminal> open(@Nullable String type) {
        Quiet.JLINE.setLevel(Level.OFF);
        for (String name : PROVIDERS) {
            try {
                return open(TerminalProvider.load(name), type);
            } catch (IOException | RuntimeException | LinkageError e) {
                Quiet.JLINE.log(Level.FINE, name, e);
            }
        }
        return Optional.empty();
    }

    /** A type that JLine already knows saves it from running infocmp. */
    static String undescribedType() {
        InfoCmp.setLoadedInfoCmp("nxconfig", "");
        return "nxconfig";
    }

    private static Optional<Terminal> openForMenus() {
        Optional<Terminal> terminal = open(WINDOWS ? null : undescribedType());
        // The first handler takes a while to link, which is better done here than before the first paint.
        Signals.register("WINCH", () -> {});
        return terminal;
    }

    private static Optional<Terminal> open(TerminalProvider provider, @Nullable String type) throws IOException {
        if (!provider.isSystemStream(SystemStream.Input) || !provider.isSystemStream(SystemStream.Output)) {
            return Optional.empty();
        }
        return Optional.ofNullable(provider.sysTerminal(
                "nxconfig",
                type,
                /* ansiPassThrough= */ false,
                UTF_8,
                UTF_8,
                UTF_8,
                /* nativeSignals= */ false,
                Terminal.SignalHandler.SIG_DFL,
                /* paused= */ false,
                SystemStream.Output));
    }

    /** Keeps the logger, and so its level, from being collected. */
    private static final class Quiet {
        static final Logger JLINE = Logger.getLogger("org.jline");
    }
}
