package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.TerminalSize;
import java.io.IOError;
import java.io.IOException;
import java.util.EnumSet;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.Signals;

/** Goes through a JLine terminal, which runs {@code stty} on Unix and calls the console on Windows. */
final class PortableDriver implements TtyDriver {
    private final Terminal terminal;
    private final Attributes original;

    PortableDriver(Terminal terminal) {
        this.terminal = terminal;
        this.original = terminal.getAttributes();
    }

    @Override
    public void makeRaw() throws IOException {
        Attributes raw = new Attributes(original);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
        raw.setInputFlags(
                EnumSet.of(InputFlag.IXON, InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR, InputFlag.ISTRIP), false);
        raw.setControlChar(ControlChar.VMIN, 1);
        raw.setControlChar(ControlChar.VTIME, 0);
        set(raw);
    }

    @Override
    public void restore() throws IOException {
        set(original);
    }

    private void set(Attributes attributes) throws IOException {
        try {
            terminal.setAttributes(attributes);
        } catch (IOError | IllegalStateException e) {
            throw new IOException(e);
        }
    }

    @Override
    public TerminalSize size() {
        try {
            Size size = terminal.getSize();
            return new TerminalSize(Math.max(0, size.getColumns()), Math.max(0, size.getRows()));
        } catch (IOError | IllegalStateException e) {
            return TerminalSize.ZERO;
        }
    }

    /** Windows has no signal for a resize, so JLine reports it. */
    @Override
    public void onResize(Runnable action) {
        if (SystemTerminal.WINDOWS) {
            terminal.handle(Terminal.Signal.WINCH, signal -> action.run());
        } else {
            Signals.register("WINCH", action);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            terminal.close();
        } catch (IOError e) {
            throw new IOException(e);
        }
    }
}
