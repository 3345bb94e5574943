package dev.nxconfig.app.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainingTest {
    @TempDir
    Path folder;

    private User user() {
        return User.onTree(SampleTree.TEXT, folder);
    }

    @Test
    void searchShowsValuePathAndPreviewAsYouType() {
        User user = user().types("/flux");
        assertThat(user.screen()).contains("1 result", "DRIVER=n", "Talks to the flux capacitor.");

        assertThat(user.types("<^u>base addr").highlighted()).contains("BASE=0x1000", "Storage");
        assertThat(user.types("<^u>zzzzqq<ENTER>").screen()).contains("nothing found");
    }

    @Test
    void searchReturnsToItsResultsUntilSomethingElseIsTyped() {
        User user = user().types("/e<DOWN><DOWN>");
        String chosen = user.highlighted();

        assertThat(user.types("<ENTER>/").highlighted()).endsWith(chosen);
        assertThat(user.types("LABEL<ENTER>").highlighted()).isEqualTo("(disk) Label");
    }

    @Test
    void searchJumpsToAHiddenOptionAndSaysWhatItNeeds() {
        User user = user().goesTo("TRACE");

        assertThat(user.highlighted()).endsWith("Tracing");
        assertThat(user.types("<ENTER>").screen()).contains("Cannot be changed", "DEBUG", "f unlock");
    }

    @Test
    void helpLinksLeadToWhatBlocksAndBackAgain() {
        User user = user().goesTo("PORT").types("?<TAB>");
        assertThat(user.highlighted()).contains("NET");

        assertThat(user.types("<ENTER>y").highlighted()).isEqualTo("[*] Networking");
        assertThat(user.types("<ESCAPE>").screen()).contains("PORT", "Kconfig:8");
        assertThat(user.types("<ESCAPE>").highlighted()).matches("\\(80\\) +Port");
    }

    @Test
    void longHelpScrolls() {
        String help = "  A line of help.\n\n".repeat(60) + "  The last word.\n";
        User user = User.onTree("config A\n bool \"A\"\n help\n" + help, folder).types("?");
        assertThat(user.screen()).doesNotContain("The last word.");

        assertThat(user.types("G").screen()).contains("The last word.");
    }

    @Test
    void unlockOffersPlansAndAppliesOneAsASingleStep() {
        User user = user().goesTo("SERVER").types("f").waits();
        assertThat(user.screen()).contains("Plan 1", "Plan 2", "NET=y", "DEBUG=y");

        user.clicks("Plan 2");
        assertThat(user.types("<ENTER>").highlighted()).isEqualTo("[*] Server");
        assertThat(user.types("uv").screen()).contains("Nothing has changed");
    }

    @Test
    void askingForAForbiddenValueLooksForAWay() {
        User user = user().goesTo("DRIVER").types("yjn").waits();

        assertThat(user.highlighted()).contains("DRIVER=n");
    }

    @Test
    void keysTypedDuringTheSearchAreKeptForItsResult() {
        User user = user().goesTo("TRACE").types("f<ENTER>s").waits();

        assertThat(user.file(".config")).contains("CONFIG_DEBUG=y\n", "CONFIG_TRACE=y\n");
    }

    @Test
    void aCancelledSearchNeverShowsItsResult() {
        User user = user().goesTo("TRACE").types("f");
        assertThat(user.screen()).contains("Looking for a way");

        assertThat(user.types("<ESCAPE>").waits().screen())
                .contains("Cancelled")
                .doesNotContain("Plan");
    }

    @Test
    void cancellingDropsTheKeysThatWereMeantForThePlans() {
        User user = user().goesTo("TRACE").types("f<ENTER>s").clicks("Esc cancel");

        assertThat(user.waits().screen()).contains("Cancelled", "new file");
    }

    @Test
    void anImpossibleGoalNamesItsObstacle() {
        User user = user().goesTo("TAPE").types("f").waits();

        assertThat(user.screen()).containsSubsequence("no change of options can do this", "IS_MAINFRAME");
    }
}
