package dev.nxconfig.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void thePreviousVersionStaysAsTheBackupAndNothingElseIsLeft() {
        save(".config", "one", Privacy.SHARED);
        save(".config", "two", Privacy.SHARED);

        assertThat(folder.resolve(".config")).hasContent("two");
        assertThat(folder.resolve(".config.old")).hasContent("one");
        assertThat(names()).containsExactly(".config", ".config.old");
    }

    @Test
    void anUnchangedFileIsNotTouched() throws IOException {
        Path config = Files.writeString(folder.resolve(".config"), "same");
        Files.setLastModifiedTime(config, FileTime.fromMillis(1000));

        assertThat(save(".config", "same", Privacy.SHARED)).isFalse();

        assertThat(Files.getLastModifiedTime(config).toMillis()).isEqualTo(1000);
        assertThat(names()).containsExactly(".config");
    }

    @Test
    void aChainOfLinksStaysAndItsTargetIsWrittenEvenIfMissing() throws IOException {
        Files.createDirectory(folder.resolve("boards"));
        Files.createSymbolicLink(folder.resolve("boards/current"), Path.of("f407"));
        Files.createSymbolicLink(folder.resolve(".config"), Path.of("boards/current"));

        save(".config", "one", Privacy.SHARED);
        save(".config", "two", Privacy.SHARED);

        assertThat(folder.resolve(".config")).isSymbolicLink();
        assertThat(folder.resolve("boards/f407")).hasContent("two");
        assertThat(folder.resolve(".config.old")).hasContent("one");
    }

    @Test
    void aFileAndItsBackupKeepTheMode() throws IOException {
        existing(".config", "rw-rw-r--");

        save(".config", "new", Privacy.SHARED);

        assertThat(mode(".config")).isEqualTo("rw-rw-r--");
        assertThat(mode(".config.old")).isEqualTo("rw-rw-r--");
    }

    @Test
    void aPasswordMakesNewFilesPrivateAndLeavesAChosenModeAlone() throws IOException {
        existing("shared", "rw-r-----");
        existing("generated", "rw-r--r--");

        save("fresh", "secret", Privacy.PRIVATE_IF_NEW);
        save("shared", "secret", Privacy.PRIVATE_IF_NEW);
        save("generated", "secret", Privacy.PRIVATE);

        assertThat(mode("fresh")).isEqualTo("rw-------");
        assertThat(mode("shared")).isEqualTo("rw-r-----");
        assertThat(mode("shared.old")).isEqualTo("rw-------");
        assertThat(mode("generated")).isEqualTo("rw-------");
    }

    @Test
    void whatAKilledWriterLeftIsCleared() throws IOException {
        for (String name : List.of(".config", ".config.nxtmp", ".config.old.nxtmp", ".config.nxlock")) {
            existing(name, "rw-------");
        }

        save(".config", "new", Privacy.SHARED);

        assertThat(names()).containsExactly(".config", ".config.old");
    }

    @Test
    void aBackupThatCannotBeMadeLeavesTheFileAsItWas() throws IOException {
        existing(".config", "rw-------");
        Files.createDirectories(folder.resolve(".config.old/inside"));

        assertThatThrownBy(() -> save(".config", "new", Privacy.SHARED))
                .hasMessageStartingWith(".config.old: cannot write: ");
        assertThat(folder.resolve(".config")).hasContent("old");
        assertThat(names()).containsExactly(".config", ".config.old");
    }

    @Test
    void aPathThatCannotBeAFileSaysWhy() throws IOException {
        Files.createDirectory(folder.resolve("dir"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        assertThatThrownBy(() -> save("dir", "x", Privacy.SHARED)).hasMessage("dir: cannot write: it is a folder");
        assertThatThrownBy(() -> save("no/file", "x", Privacy.SHARED))
                .hasMessage("no/file: cannot write: no such folder");
        assertThatThrownBy(() -> save("loop", "x", Privacy.SHARED)).hasMessageContaining("go round in a circle");
    }

    private boolean save(String name, String text, Privacy privacy) {
        return new AtomicFile(folder.resolve(name), name).writeWithBackup(text.getBytes(UTF_8), privacy);
    }

    private void existing(String name, String mode) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(name), "old"), PosixFilePermissions.fromString(mode));
    }

    private String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
    }

    private List<String> names() {
        return Folder.onDisk(folder).list("");
    }
}
