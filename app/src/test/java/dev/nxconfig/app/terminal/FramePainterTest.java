package dev.nxconfig.app.terminal;

import static com.googlecode.lanterna.TextColor.ANSI.BLUE;
import static com.googlecode.lanterna.TextColor.ANSI.DEFAULT;
import static com.googlecode.lanterna.TextColor.ANSI.RED;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import dev.nxconfig.app.terminal.ModelTerminal.Glyph;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramePainterTest {
    private static final Pen PLAIN = new Pen(DEFAULT, DEFAULT);
    private static final List<Pen> PENS = List.of(
            PLAIN,
            new Pen(RED, DEFAULT, SGR.BOLD),
            new Pen(DEFAULT, BLUE),
            new Pen(RED, BLUE, SGR.UNDERLINE),
            new Pen(DEFAULT, DEFAULT, SGR.REVERSE));
    private static final List<String> WORDS =
            List.of("UART", "a b", " ", " ".repeat(15), " ".repeat(40), "时钟", "e\u0301", "😀", "──", "\033[2J");

    private final MemoryScreen screen = new MemoryScreen(40, 12);

    @ParameterizedTest
    @CsvSource({"xterm, true", "screen, false"})
    void theTerminalAlwaysEndsUpShowingTheFrame(String term, boolean erasesInColour) {
        FramePainter painter = painter(term, "C.UTF-8");
        ModelTerminal terminal = new ModelTerminal(40, 12, erasesInColour);
        Random random = new Random(7);
        int scrolls = 0;
        for (int frame = 0; frame < 1500; frame++) {
            if (random.nextInt(3) == 0) {
                screen.scrollLines(random.nextInt(4), 11 - random.nextInt(4), random.nextInt(7) - 3);
            }
            for (int words = random.nextInt(12); words > 0; words--) {
                PENS.get(random.nextInt(PENS.size()))
                        .write(screen, random.nextInt(40), random.nextInt(12), WORDS.get(random.nextInt(WORDS.size())));
            }
            var cursor = random.nextBoolean() ? null : new TerminalPosition(random.nextInt(40), random.nextInt(12));

            String output = painter.paint(screen.cells(), cursor);
            terminal.receive(output);

            assertThat(terminal.rows).as("frame %d", frame).isEqualTo(drawn());
            scrolls += output.contains("\033D") || output.contains("\033M") ? 1 : 0;
        }
        assertThat(scrolls).isGreaterThan(100);
    }

    @Test
    void theLinuxConsoleGetsOnlyWhatItsFontHas() {
        PLAIN.write(screen, 0, 0, "✗ Top › Clocks… ─━┃‹✓×–—");

        String output = painter("linux", "C.UTF-8").paint(screen.cells(), null);

        assertThat(output).contains("x Top > Clocks~ ─");
        assertThat(Charset.forName("IBM437").newEncoder().canEncode(output)).isTrue();
    }

    @Test
    void anUnchangedFrameSendsNothing() {
        FramePainter painter = painter("xterm", "C.UTF-8");
        drawList(0);
        painter.paint(screen.cells(), null);
        drawList(0);

        assertThat(painter.paint(screen.cells(), null)).isEmpty();
    }

    @Test
    void scrollingAListSendsOnlyTheNewRow() {
        FramePainter painter = painter("xterm", "C.UTF-8");
        drawList(0);
        painter.paint(screen.cells(), null);
        drawList(1);

        assertThat(painter.paint(screen.cells(), null)).contains("m".repeat(30)).doesNotContain("lll");
    }

    @Test
    void aVt100GetsAsciiAndNoColourOrModesThatItLacks() {
        FramePainter painter = painter("vt100", "C.UTF-8");
        new Pen(RED, BLUE, SGR.REVERSE).write(screen, 0, 0, "时e\u0301─");

        assertThat(painter.paint(screen.cells(), null)).isEqualTo("\033[?7l\033[m\033[r\033[H\033[J\033[7m??e?");
    }

    @Test
    void leavingUndoesEveryMode() {
        FramePainter painter = painter("xterm", "C");
        assertThat(painter.leave()).isEmpty();

        assertThat(painter.paint(screen.cells(), null)).contains("?1049h", "?2004h", "?1000h", "?1006h", "?7l", "?25l");
        assertThat(painter.leave()).contains("?1049l", "?2004l", "?1000l", "?1006l", "?7h", "?25h");
    }

    private static FramePainter painter(String term, String locale) {
        return new FramePainter(term, Capabilities.of(Map.of("TERM", term, "LANG", locale)), /* mouse= */ true);
    }

    private void drawList(int first) {
        screen.clear();
        for (int row = 0; row < 12; row++) {
            PLAIN.write(screen, 0, row, Character.toString('a' + first + row).repeat(30));
        }
    }

    private List<List<Glyph>> drawn() {
        List<List<Glyph>> rows = new ArrayList<>();
        for (int row = 0; row < 12; row++) {
            List<Glyph> line = new ArrayList<>();
            while (line.size() < 40) {
                TextCharacter cell = screen.getBackCharacter(line.size(), row);
                line.add(glyph(cell.getCharacterString(), cell));
                if (cell.isDoubleWidth()) {
                    line.add(glyph("", cell));
                }
            }
            rows.add(line);
        }
        return rows;
    }

    private static Glyph glyph(String text, TextCharacter cell) {
        Set<Integer> emphasis = new HashSet<>();
        cell.getModifiers().forEach(sgr -> emphasis.add(sgr == SGR.BOLD ? 1 : sgr == SGR.UNDERLINE ? 4 : 7));
        return new Glyph(
                text,
                cell.getForegroundColor() == RED ? 31 : 39,
                cell.getBackgroundColor() == BLUE ? 44 : 49,
                emphasis);
    }
}
