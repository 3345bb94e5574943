package dev.nxconfig.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.Arrays;
import java.util.EnumSet;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;

/** The terminal device: its modes, its size and its bytes. A terminal that is gone throws {@link IOException}. */
final class Tty implements Closeable {
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;
    /** Far above any display, and low enough that a nonsensical size cannot exhaust memory. */
    private static final int LARGEST_SIDE = 1000;

    private final Terminal terminal;
    private final ReadableByteChannel input;
    private final OutputStream output;
    private final Attributes original;

    Tty(Terminal terminal, ReadableByteChannel input, OutputStream output) {
        this.terminal = terminal;
        this.input = input;
        this.output = output;
        this.original = terminal.getAttributes();
    }

    /**
     * JLine's own input wakes ten times a second and its output splits large frames, so both are bypassed where the
     * standard streams carry plain bytes. Closing a channel also ends a blocked read, which would delay the exit.
     */
    static Tty onStandardStreams(Terminal terminal) {
        if (SystemTerminal.WINDOWS) {
            return new Tty(terminal, Channels.newChannel(terminal.input()), terminal.output());
        }
        return new Tty(
                terminal,
                new FileInputStream(FileDescriptor.in).getChannel(),
                new FileOutputStream(FileDescriptor.out));
    }

    /** Every key arrives at once and unchanged, Ctrl-C, Ctrl-S and Ctrl-Z among them. */
    void makeRaw() throws IOException {
        Attributes raw = new Attributes(original);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
        raw.setInputFlags(
                EnumSet.of(InputFlag.IXON, InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR, InputFlag.ISTRIP), false);
        raw.setControlChar(ControlChar.VMIN, 1);
        raw.setControlChar(ControlChar.VTIME, 0);
        set(raw);
    }

    void restore() throws IOException {
        set(original);
    }

    private void set(Attributes attributes) throws IOException {
        try {
            terminal.setAttributes(attributes);
        } catch (IOError | IllegalStateException e) {
            throw new IOException(e);
        }
    }

    /** A serial line reports no size, and is taken to have the usual one. */
    TerminalSize size() {
        Size size;
        try {
            size = terminal.getSize();
        } catch (IOError | IllegalStateException e) {
            size = new Size();
        }
        return new TerminalSize(side(size.getColumns(), USUAL_COLUMNS), side(size.getRows(), USUAL_ROWS));
    }

    private static int side(int reported, int usual) {
        return reported > 0 ? Math.min(reported, LARGEST_SIDE) : usual;
    }

    /** Windows has no signal for a resize, so JLine reports it. */
    void onWindowsResize(Runnable action) {
        terminal.handle(Terminal.Signal.WINCH, signal -> action.run());
    }

    /** Waits for some bytes. */
    byte[] read() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(4096);
        if (input.read(buffer) < 0) {
            throw new IOException("end of input");
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    void write(String text) throws IOException {
        if (!text.isEmpty()) {
            output.write(text.getBytes(UTF_8));
            output.flush();
        }
    }

    /** Stops the whole foreground job, a calling make included, as the tty would. Returns after {@code fg}. */
    static void stopJob() throws IOException {
        try {
            new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start().waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Also restores the modes. */
    @Override
    public void close() throws IOException {
        try (input) {
            terminal.close();
        } catch (IOError e) {
            throw new IOException(e);
        }
    }
}
