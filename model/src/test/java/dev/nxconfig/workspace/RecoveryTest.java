package dev.nxconfig.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.config.Configuration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @TempDir
    Path folder;

    private Path kept;
    private Workspace killed;
    private Configuration edited;

    @BeforeEach
    void aRunEndsWithAnUnsavedEdit() throws IOException {
        Files.writeString(folder.resolve("Kconfig"), "config SIZE\n\tint \"Size\"\n");
        Files.writeString(folder.resolve(".config"), "CONFIG_SIZE=1\n");
        kept = folder.resolve(".config.unsaved");
        killed = Workspace.open(WorkspaceOptions.in(folder, Map.of()));
        edited = killed.load().configuration().with(killed.tree().symbol("SIZE"), "2");
        killed.recovery().keep(edited);
    }

    @Test
    void theNextRunFindsTheEditAndTheConfigurationIsUntouched() throws IOException {
        Workspace next = nextRun();

        assertThat(next.recovery().find().orElseThrow().value("SIZE")).isEqualTo("2");
        next.recovery().accept();
        assertThat(next.changedOnDisk()).isFalse();
        assertThat(next.configPath()).hasContent("CONFIG_SIZE=1");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)))
                .isEqualTo("rw-------");
    }

    @Test
    void restoredEditsKnowThatTheFileHasChangedSince() throws IOException {
        Files.writeString(folder.resolve(".config"), "CONFIG_SIZE=3\n");
        Workspace next = nextRun();

        next.recovery().accept();

        assertThat(next.changedOnDisk()).isTrue();
    }

    @Test
    void editsThatWereSavedAreNotOffered() {
        killed.save(edited);

        assertThat(nextRun().recovery().find()).isEmpty();
    }

    @Test
    void anotherFormatIsNotGuessedAt() throws IOException {
        Files.writeString(kept, Files.readString(kept).replace("format 1", "format 2"));

        assertThat(nextRun().recovery().find()).isEmpty();
    }

    @Test
    void savingElsewhereLeavesNothingBehind() {
        killed.saveAs(edited, "other");

        assertThat(kept).doesNotExist();
    }

    private Workspace nextRun() {
        Workspace next = Workspace.open(WorkspaceOptions.in(folder, Map.of()));
        next.load();
        return next;
    }
}
