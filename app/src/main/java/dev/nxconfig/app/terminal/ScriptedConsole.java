package dev.nxconfig.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.screen.Screen;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jline.nativ.CLibrary;

/** The real console on a pseudo-terminal that nobody sees. It types one key for each frame, and then hangs up. */
public final class ScriptedConsole implements Console {
    private final TtyConsole console;
    private final Pipe keyboard = Pipe.open();
    private final Iterator<String> keys;

    /** Each key is the bytes that a terminal sends for it. */
    public ScriptedConsole(List<String> keys) throws IOException {
        this.keys = keys.iterator();
        int[] pseudoTerminal = new int[1];
        CLibrary.openpty(new int[1], pseudoTerminal, null, null, new CLibrary.WinSize((short) 30, (short) 100));
        Tty tty = new Tty(new LinuxDriver(pseudoTerminal[0]), keyboard.source(), OutputStream.nullOutputStream());
        console = new TtyConsole(tty, Map.of("TERM", "xterm-256color", "LANG", "C.UTF-8"), /* mouse= */ true);
        console.start();
    }

    @Override
    public Event next() {
        if (!keys.hasNext()) {
            return new Event.Hangup();
        }
        try {
            keyboard.sink().write(ByteBuffer.wrap(keys.next().getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return console.next();
    }

    @Override
    public boolean hasInput() {
        return false;
    }

    @Override
    public Screen screen() {
        return console.screen();
    }

    @Override
    public Capabilities capabilities() {
        return console.capabilities();
    }

    @Override
    public void post(Runnable action) {
        console.post(action);
    }

    @Override
    public void flush() {
        console.flush();
    }

    @Override
    public void close() {
        console.close();
    }
}
