package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.TerminalSize;
import java.io.IOException;
import java.util.List;
import org.jline.nativ.CLibrary;
import org.jline.utils.Signals;

/**
 * Calls termios through JLine's native library. JLine's own terminal on that library forgets the line's speed and sets
 * it to zero, which hangs up a serial console.
 */
final class LinuxDriver implements TtyDriver {
    /** The bits below are different on PowerPC, MIPS and SPARC. */
    private static final List<String> PROCESSORS = List.of("amd64", "i386", "x86", "aarch64", "arm");

    private static final int ISTRIP = 0x20;
    private static final int INLCR = 0x40;
    private static final int IGNCR = 0x80;
    private static final int ICRNL = 0x100;
    private static final int IXON = 0x400;
    private static final int ISIG = 0x1;
    private static final int ICANON = 0x2;
    private static final int ECHO = 0x8;
    private static final int IEXTEN = 0x8000;
    private static final int VTIME = 5;
    private static final int VMIN = 6;

    private final int descriptor;
    private final CLibrary.Termios original = new CLibrary.Termios();
    private final CLibrary.Termios raw = new CLibrary.Termios();

    LinuxDriver(int descriptor) {
        this.descriptor = descriptor;
        CLibrary.tcgetattr(descriptor, original);
        CLibrary.tcgetattr(descriptor, raw);
        raw.c_iflag &= ~(ISTRIP | INLCR | IGNCR | ICRNL | IXON);
        raw.c_lflag &= ~(ISIG | ICANON | ECHO | IEXTEN);
        raw.c_cc[VTIME] = 0;
        raw.c_cc[VMIN] = 1;
    }

    static boolean suitsThisSystem() {
        return "Linux".equals(System.getProperty("os.name")) && PROCESSORS.contains(System.getProperty("os.arch"));
    }

    @Override
    public void makeRaw() throws IOException {
        set(raw);
    }

    @Override
    public void restore() throws IOException {
        set(original);
    }

    private void set(CLibrary.Termios modes) throws IOException {
        if (CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, modes) != 0) {
            throw new IOException("cannot set the terminal's modes");
        }
    }

    @Override
    public TerminalSize size() {
        CLibrary.WinSize size = new CLibrary.WinSize();
        CLibrary.ioctl(descriptor, CLibrary.TIOCGWINSZ, size);
        return new TerminalSize(Short.toUnsignedInt(size.ws_col), Short.toUnsignedInt(size.ws_row));
    }

    @Override
    public void onResize(Runnable action) {
        Signals.register("WINCH", action);
    }

    @Override
    public void close() throws IOException {
        restore();
    }
}
