package dev.nxconfig.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command's save does to the files. {@link WritingIT} has the cases that need processes. */
class WritingTest {
    private Nxconfig nx;

    @BeforeEach
    void anEsp32(@TempDir Path folder) {
        nx = new Nxconfig(folder);
        nx.ok("defconfig", "esp32");
    }

    @Test
    void thePreviousVersionIsKeptAndAnUnchangedFileIsLeftAlone() throws IOException {
        String first = nx.read(".config");
        nx.ok("set", "UART0_BAUDRATE=9600");
        Files.setLastModifiedTime(nx.path(".config"), FileTime.fromMillis(1000));

        assertThat(nx.ok("set", "UART0_BAUDRATE=9600").out()).startsWith("No change to .config");

        assertThat(Files.getLastModifiedTime(nx.path(".config")).toMillis()).isEqualTo(1000);
        assertThat(nx.read(".config.old")).isEqualTo(first);
        assertThat(nx.files()).containsExactly(".config", ".config.old");
    }

    @Test
    void aLinkStaysAndItsTargetKeepsItsMode() throws IOException {
        Files.move(nx.path(".config"), nx.path("board.config"));
        Files.createSymbolicLink(nx.path(".config"), Path.of("board.config"));
        Files.setPosixFilePermissions(nx.path("board.config"), PosixFilePermissions.fromString("rw-rw----"));

        nx.ok("set", "UART0_BAUDRATE=9600");

        assertThat(nx.path(".config")).isSymbolicLink();
        assertThat(nx.read("board.config")).contains("CONFIG_UART0_BAUDRATE=9600\n");
        assertThat(mode("board.config")).isEqualTo("rw-rw----");
    }

    @Test
    void newFilesThatHoldAPasswordArePrivateAndItIsNeverPrinted() throws IOException {
        Files.delete(nx.path(".config"));
        nx.write("wifi.conf", "CONFIG_ESP32_WIFI_PASSWORD=\"first secret\"\n").ok("defconfig", "esp32", "wifi.conf");

        Result result = nx.ok("set", "ESP32_WIFI_PASSWORD=second secret");
        nx.ok("savedefconfig");

        assertThat(result.out() + result.err()).doesNotContain("secret");
        assertThat(mode(".config")).isEqualTo("rw-------");
        assertThat(mode(".config.old")).isEqualTo("rw-------");
        assertThat(mode("defconfig")).isEqualTo("rw-------");
    }

    @Test
    void aPasswordInAFileThatAllCanReadGetsAdvice() throws IOException {
        Files.setPosixFilePermissions(nx.path(".config"), PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(nx.ok("set", "ESP32_WIFI_PASSWORD=open secret").err()).contains("chmod 600 .config");
        assertThat(mode(".config")).isEqualTo("rw-r--r--");
        assertThat(nx.ok("set", "ESP32_WIFI_ENABLE=n").err()).isEmpty();
        assertThat(mode(".config.old")).isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\"\n", "\0"})
    void aValueCannotAddALine(String end) {
        String before = nx.read(".config");

        Result result = nx.run("set", "--force", "ESP32_WIFI_SSID=a" + end + "CONFIG_ESP32_BT_ENABLE=n");

        assertThat(result.status()).isEqualTo(1);
        assertThat(nx.read(".config")).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\" # b", "ends in \\", "\\n", "$(shell,id) $HOME", " 咖啡 ", "“x”", "raw \uDCE9", "a=b"})
    void textComesBackAsItWasGiven(String text) {
        nx.ok("set", "ESP32_WIFI_SSID=" + text);

        assertThat(nx.get("ESP32_WIFI_SSID")).isEqualTo(text);
    }

    @Test
    void aMissingFolderIsNamed() {
        Result result = nx.run("defconfig", "native", "--config", "build/.config");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("build/.config: error: cannot write: no such folder");
    }

    private String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(nx.path(name)));
    }
}
