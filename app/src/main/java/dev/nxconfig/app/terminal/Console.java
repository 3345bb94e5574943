package dev.nxconfig.app.terminal;

import com.googlecode.lanterna.screen.Screen;
import dev.nxconfig.diagnostic.InputException;

/** The whole terminal, taken over until {@link #close}. All but {@link #post} belongs to one thread. */
public interface Console extends AutoCloseable {
    /** Starts loading the terminal library on another thread, so that {@link #open} need not wait for it. */
    static void preload() {
        SystemTerminal.preload();
    }

    /**
     * Takes over the terminal on standard input and output.
     *
     * @throws InputException if there is none, or it cannot move its cursor
     */
    static Console open(boolean mouse) {
        return TtyConsole.open(mouse);
    }

    /** Where to draw. It has its new size by the time that a {@link Event.Resize} is returned. */
    Screen screen();

    Capabilities capabilities();

    /** Waits for the next event. After a {@link Event.Hangup} the process has a few seconds left. */
    Event next();

    /** Whether {@link #next} would return at once, so that drawing can wait until the user's typing is caught up. */
    boolean hasInput();

    /** Has {@link #next} return this action. Any thread may call it. */
    void post(Runnable action);

    /** Sends what changed on the screen since the last call, in one write. */
    void flush();

    /** Leaves the terminal as it was found. */
    @Override
    void close();
}
