package dev.nxconfig.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nxconfig.text.Text;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path base;

    @Test
    void twoDotsAfterALinkLeadToTheParentOfItsTarget() throws IOException {
        Files.createDirectories(base.resolve("real/inner"));
        Files.writeString(base.resolve("real/Kconfig"), "found");
        Files.createSymbolicLink(base.resolve("link"), Path.of("real/inner"));

        assertThat(Folder.onDisk(base).read("link/../Kconfig")).asString(UTF_8).isEqualTo("found");
    }

    @Test
    void namesAreKeptExactlyWhateverTheirBytes() throws IOException {
        String latin1 = Text.decode(new byte[] {'c', 'a', 'f', (byte) 0xE9});
        Path inner = Files.createDirectory(FileNames.resolve(base, "板 100%"));
        Files.writeString(FileNames.resolve(inner, latin1), "found");

        assertThat(Folder.onDisk(base).list("")).containsExactly("板 100%");
        assertThat(Folder.onDisk(base).list("板 100%")).containsExactly(latin1);
        assertThat(Folder.onDisk(base).read(FileNames.textOf(inner) + "/" + latin1))
                .asString(UTF_8)
                .isEqualTo("found");
    }

    @Test
    void aHugeOrEndlessFileIsRefused() throws IOException {
        try (var huge = new RandomAccessFile(base.resolve("huge").toFile(), "rw")) {
            huge.setLength(Folder.MAX_BYTES + 1L);
        }

        assertThatThrownBy(() -> Folder.onDisk(base).read("huge")).hasMessage("larger than the limit of 64 MB");
        assertThatThrownBy(() -> Folder.onDisk(base).read("/dev/zero")).hasMessage("larger than the limit of 64 MB");
    }
}
