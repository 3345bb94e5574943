package dev.nxconfig.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String CLEAN = "# 串口 é 🙂\nCONFIG_A=y\n\nCONFIG_B=\"x\"\n";
    private static final String MARK = Character.toString(0xFEFF);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void everyWayOfSavingGivesTheSameBytes(String encoding) {
        for (String mark : List.of("", MARK)) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] saved = (mark + CLEAN.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));

                assertThat(new String(Text.toUtf8(saved), UTF_8)).isEqualTo(CLEAN);
            }
        }
    }

    @Test
    void aCleanFileIsNotCopied() {
        byte[] clean = CLEAN.getBytes(UTF_8);

        assertThat(Text.toUtf8(clean)).isSameAs(clean);
    }

    @Test
    void filesJoinedWithCatLoseTheirMarksButAValueKeepsIts() {
        byte[] joined = (MARK + "A=y\n" + MARK + "B=\"" + MARK + "\"\n").getBytes(UTF_8);

        assertThat(new String(Text.toUtf8(joined), UTF_8)).isEqualTo("A=y\nB=\"" + MARK + "\"\n");
    }

    @Property(seed = "1", tries = 500)
    void anyBytesSurviveDecodingAndEncoding(@ForAll byte[] bytes) {
        assertThat(Text.encode(Text.decode(bytes))).isEqualTo(bytes);
    }

    @Test
    void anEmojiIsNotMistakenForARawByte() {
        // The second half of U+1F4A9 is U+DCA9.
        String emoji = Character.toString(0x1F4A9);

        assertThat(Text.hasRawBytes(emoji)).isFalse();
        assertThat(Text.encode(emoji)).isEqualTo(emoji.getBytes(UTF_8));
    }

    @Test
    void controlCharactersAndRawBytesAreSpeltOut() {
        assertThat(Printable.of("a\033[2J\n串\u009b")).isEqualTo("a\\x1b[2J\\x0a串\\x9b");
        assertThat(Printable.of(Text.decode("café".getBytes(ISO_8859_1)))).isEqualTo("caf\\xe9");
        assertThat(Printable.lines("a\n\tb\r")).isEqualTo("a\n\tb\\x0d");
    }

    @Test
    void aSlipFindsItsWordAndAStrangerFindsNone() {
        var names = List.of("UART2_BAUDRATE", "UART1_BAUDRATE", "set");

        assertThat(Suggestions.closest("uart1_baudraet", names)).contains("UART1_BAUDRATE");
        assertThat(Suggestions.closest("ste", names)).contains("set");
        assertThat(Suggestions.closest("SPI1_MODE", names)).isEmpty();
    }
}
