package dev.nxconfig.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig.Result;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.workspace.Workspace;
import dev.nxconfig.workspace.WorkspaceOptions;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves that are killed, starved or raced. */
class WritingIT {
    private static final List<String> VERSIONS = List.of("a".repeat(100_000), "b".repeat(150_000));

    @TempDir
    Path folder;

    private Nxconfig nx;
    private Shell shell;

    @BeforeEach
    void aSmallTree() {
        var tree = new StringBuilder("config TEXT\n\tstring \"Text\"\n");
        for (int i = 1; i <= 4; i++) {
            tree.append("config S").append(i).append("\n\tbool \"S\"\n");
        }
        nx = new Nxconfig(folder).write("Kconfig", tree.toString());
        nx.ok("alldefconfig");
        shell = new Shell(folder);
    }

    /** Saves two versions in turn until it is killed, and prints a byte once it has begun. */
    static final class EndlessSaver {
        private EndlessSaver() {}

        public static void main(String[] args) {
            Workspace workspace = Workspace.open(WorkspaceOptions.in(Path.of(""), Map.of()));
            Configuration start = workspace.load().configuration();
            for (int turn = 0; ; turn++) {
                workspace.save(start.with(workspace.tree().symbol("TEXT"), VERSIONS.get(turn % 2)));
                if (turn == 1) {
                    System.out.println();
                }
            }
        }
    }

    @Test
    void twoHundredKillsDuringSavesLeaveWholeFiles() throws Exception {
        var whole = new HashSet<String>();
        for (String version : VERSIONS) {
            nx.ok("set", "TEXT=" + version);
            whole.add(nx.read(".config"));
        }
        var random = new Random(8);
        int killedWhileWriting = 0;
        for (int kill = 0; kill < 200; kill++) {
            Process saver = new ProcessBuilder(Shell.java(EndlessSaver.class))
                    .directory(folder.toFile())
                    .start();
            try {
                assertThat(saver.getInputStream().read()).isEqualTo('\n');
                LockSupport.parkNanos(random.nextInt(20_000_000));
            } finally {
                saver.destroyForcibly().waitFor();
            }
            assertThat(whole.contains(nx.read(".config")))
                    .as(".config is whole")
                    .isTrue();
            assertThat(whole.contains(nx.read(".config.old")))
                    .as("the backup is whole")
                    .isTrue();
            killedWhileWriting += nx.files().contains(".config.nxtmp") ? 1 : 0;
        }

        assertThat(killedWhileWriting).as("kills that left a draft").isPositive();
        nx.ok("set", "TEXT=calm");
        assertThat(nx.files()).containsExactly(".config", ".config.old", "Kconfig");
    }

    @Test
    void setsThatRunAtOnceLoseNoChange() throws Exception {
        // Each waits in its tree for the others, so that all come to read the configuration together.
        nx.write("Meeting", """
                $(shell,touch ready.$$; while [ `ls ready.* | wc -l` -lt 4 ]; do sleep 0.01; done)
                source "Kconfig"
                """);

        Result result = shell.run("for i in {1..4}; do nxconfig --kconfig Meeting set S$i=y & done; wait");

        assertThat(result.err()).isEmpty();
        assertThat(nx.read(".config")).contains("CONFIG_S4=y\n").doesNotContain("is not set");
    }

    /** A limit on file size fails a write part-way, as a full disk does, and needs no privilege. */
    @Test
    void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
        assertSaveFails("ulimit -f 4; nxconfig set TEXT=" + "x".repeat(8000), "file too large");
    }

    @Test
    void aReadOnlyFolderLeavesTheOldFile() throws Exception {
        assertSaveFails("""
                # Root may write anywhere until it gives that right up.
                [ $UID != 0 ] || UNDER='setpriv --bounding-set=-dac_override --inh-caps=-dac_override'
                chmod a-w .; trap 'chmod u+w .' EXIT
                nxconfig set S1=y
                """, "permission denied");
    }

    private void assertSaveFails(String script, String cause) throws Exception {
        String before = nx.read(".config");

        Result result = shell.run("export LC_ALL=C\n" + script);

        assertThat(result.err()).isEqualTo(".config: error: cannot write: " + cause + " [file.unwritable]\n");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(nx.read(".config")).isEqualTo(before);
        assertThat(nx.files()).containsExactly(".config", "Kconfig");
    }
}
