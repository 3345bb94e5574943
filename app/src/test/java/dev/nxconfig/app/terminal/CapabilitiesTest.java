package dev.nxconfig.app.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapabilitiesTest {
    @ParameterizedTest
    @CsvSource({
        "xterm-256color, en_US.UTF-8, '', '', true, 256",
        "xterm-256color, en_US.UTF-8, C, '', false, 256",
        "xterm-256color, zh_CN.utf8, '', 1, true, 0",
        "linux, zh_CN.GBK, '', '', false, 8",
        "vte-256color, C.UTF-8, '', '', true, 256",
        "vt100, C.UTF-8, '', '', false, 0"
    })
    void areReadFromTheEnvironment(
            String term, String lang, String all, String noColour, boolean unicode, int colours) {
        assertThat(Capabilities.of(Map.of("TERM", term, "LANG", lang, "LC_ALL", all, "NO_COLOR", noColour)))
                .isEqualTo(new Capabilities(unicode, colours));
    }
}
