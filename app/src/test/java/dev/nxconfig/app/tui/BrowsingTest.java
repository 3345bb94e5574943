package dev.nxconfig.app.tui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.terminal.Event;
import dev.nxconfig.app.terminal.TextWidth;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowsingTest {
    @TempDir
    Path folder;

    private User user() {
        return User.onTree(SampleTree.TEXT, folder);
    }

    @Test
    void rowsHaveMenuconfigsMarks() {
        User user = user().types("jyjjm");

        assertThat(user.rows().subList(2, 11).stream()
                        .map(row -> row.replace("•", "").stripTrailing()))
                .containsExactly(
                        "   [*] Modules",
                        "   [*] Networking",
                        "   (80)  Port",
                        "   <M> Driver",
                        "   {M} Checksums",
                        "       Colour (Green)  --->",
                        "       Storage  --->",
                        "   [ ] Debugging  ----",
                        "   [ ] Server");
        assertThat(user.types("y").row("Checksums")).contains("-*- Checksums");
    }

    @Test
    void theBuiltInTreeStartsWithTheTargetPlatform() {
        assertThat(User.in(folder).highlighted()).startsWith("Target Platform");
    }

    @Test
    void everyWayBackReturnsToTheMenusOwnRow() {
        User user = user().goesTo("Storage");
        for (String back : List.of("<ESCAPE>", "<LEFT>", "<BACKSPACE>", "h")) {
            assertThat(user.types("<ENTER>").screen()).contains("Top › Storage", "*** Needs a disk ***");
            assertThat(user.types("G" + back).highlighted()).startsWith("Storage");
        }
    }

    @Test
    void hiddenOptionsAreShownOnRequestAndMarkedWithoutColour() {
        User user = user();
        assertThat(user.screen()).doesNotContain("Tape drive");

        user.types("a");
        assertThat(user.row("Tape drive")).startsWith(" - ");
        assertThat(user.screen()).contains("<IS_MAINFRAME>");
        assertThat(user.types("z").screen()).doesNotContain("Tape drive");
    }

    @Test
    void aMenuWhoseOwnPromptIsHiddenKeepsItsOptionsTogether() {
        User user = User.onTree("""
                menuconfig BLOCK
                    bool "Block layer" if EXPERT
                    default y
                config ZONES
                    bool "Zones"
                    depends on BLOCK
                """, folder);

        assertThat(user.screen()).contains("-*- Block layer  --->").doesNotContain("Zones");
        assertThat(user.types("<ENTER>").highlighted()).isEqualTo("[ ] Zones");
    }

    @Test
    void aChainOfThousandsOfOptionsCanBeBrowsed() {
        var tree = new StringBuilder("config S0\n def_bool y\n");
        for (int i = 1; i <= 20_000; i++) {
            tree.append("config S" + i + "\n bool \"Link " + i + "\"\n default y\n depends on S" + (i - 1) + "\n");
        }
        User user = User.onTree(tree.toString(), folder);

        assertThat(user.types("G").highlighted()).endsWith("Link 20000");
        assertThat(user.types("gn").screen()).contains("Also changed").doesNotContain("Link 2");
    }

    @Test
    void namesAreShownOnRequest() {
        assertThat(user().types("c").screen()).contains("<NET> Networking");
    }

    @Test
    void theCursorStaysOnItsOptionWhenOthersComeAndGo() {
        User user = user().types("jj");
        assertThat(user.types("a").highlighted()).endsWith("Driver");
        assertThat(user.types("k").highlighted()).endsWith("Port");
        assertThat(user.types("a").highlighted()).endsWith("Networking");
    }

    @Test
    void aMenuOfThousandsOfRowsScrolls() {
        var tree = new StringBuilder();
        for (int i = 1; i <= 5000; i++) {
            tree.append("config S" + i + "\n bool \"Row " + i + "\"\n");
        }
        User user = User.onTree(tree.toString(), folder);

        assertThat(user.types("<END>").highlighted()).endsWith("Row 5000");
        assertThat(user.screen()).contains("↑").doesNotContain("↓");
        assertThat(user.types("<PAGE_UP><PAGE_DOWN>k").highlighted()).endsWith("Row 4999");
        assertThat(user.types("g").highlighted()).endsWith("Row 1");
    }

    @Test
    void aLongPromptKeepsItsArrowAndIsSpeltOutBeneath() {
        String tree = "menu \"" + "word ".repeat(20) + "finish\"\nconfig A\n bool \"A\"\nendmenu\n";
        User user = User.onTree(tree, folder);

        assertThat(user.highlighted()).endsWith("…  --->");
        assertThat(user.screen()).contains("finish");
    }

    @Test
    void chinesePromptsLineUp() {
        User user = User.onTree("config A\n bool \"串口波特率\"\nconfig B\n bool \"Plain\"\n", folder)
                .types("yjy");

        assertThat(TextWidth.of(user.row("串口波特率"))).isEqualTo(TextWidth.of(user.row("Plain")));
    }

    @Test
    void controlCharactersInATreeAreSpeltOut() {
        User user = User.onTree("config A\n string \"Ti\033]0;x\007tle\"\n default \"\033[2J\"\n", folder);

        assertThat(user.screen()).contains("(\\x1b[2J) Ti\\x1b]0;x\\x07tle");
        assertThat(user.types("<ENTER>").screen()).doesNotContain("\033");
    }

    @Test
    void aClickSelectsAndASecondOneActs() {
        User user = user().clicks("Networking");
        assertThat(user.highlighted()).isEqualTo("[ ] Networking");
        assertThat(user.clicks("Networking").highlighted()).isEqualTo("[*] Networking");

        user.sends(List.of(new Event.Mouse(Event.Mouse.Action.SCROLL_DOWN, 5, 5)));
        assertThat(user.highlighted()).endsWith("Port");
        assertThat(user.clicks("s save").file(".config")).contains("CONFIG_NET=y");
    }

    @Test
    void aTinyTerminalSaysSoAndLosesNothing() {
        User user = user().sets("LABEL", "kept").types("<ENTER>-too").resizes(39, 11);
        assertThat(user.screen()).contains("too small", "40x12");

        assertThat(user.resizes(40, 12).screen()).contains("kept-too", "Esc cancel");
    }

    @Test
    void f1ListsTheKeys() {
        User user = user().types("<F1>");

        assertThat(user.screen()).contains("undo, redo", "hardware view", "q Ctrl-C", "differs from its default");
        assertThat(user.resizes(40, 12).types("G").screen()).contains("error, warning");
        assertThat(user.types("<ESCAPE>").screen()).contains("Networking");
    }
}
