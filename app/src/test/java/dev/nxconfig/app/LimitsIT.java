package dev.nxconfig.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig.Result;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input far larger than any real tree, under a 256 MB heap: it works, or is refused by name. */
class LimitsIT {
    private static final String SYMBOL = "config A\n\tbool \"A\"\n";

    private Nxconfig nx;
    private Shell shell;

    @BeforeEach
    void emptyFolder(@TempDir Path folder) {
        nx = new Nxconfig(folder);
        shell = new Shell(folder);
    }

    static Stream<Arguments> runawayTrees() {
        return Stream.of(
                Arguments.of("parentheses", SYMBOL + "\tdepends on " + "(".repeat(100_000) + "B" + ")".repeat(100_000)),
                Arguments.of("negations", SYMBOL + "\tdepends on " + "!".repeat(100_000) + "B"),
                Arguments.of("menus", "menu \"M\"\n".repeat(100_000) + "endmenu\n".repeat(100_000)),
                Arguments.of("macro recursion", "f = $(f,$(1)x)\n$(f,x)"),
                Arguments.of("macro nesting", "x := " + "$(".repeat(100_000) + ")".repeat(100_000)),
                Arguments.of("macro output", "x := x\n" + "x := $(x)$(x)\n".repeat(60)),
                Arguments.of(
                        "macro work",
                        "m0 =\n" + lines(60, i -> "m" + i + " = " + ("$(m" + (i - 1) + ")").repeat(2)) + "$(m60)"),
                Arguments.of("shell output", "x := $(shell,yes)"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runawayTrees")
    void aRunawayTreeIsRefused(String kind, String tree) throws Exception {
        nx.write("Kconfig", tree + "\n");

        assertRefused(shell.run("nxconfig alldefconfig"));
    }

    @Test
    void filesThatSourceEachOtherTooDeeplyAreRefused() throws Exception {
        for (int i = 0; i < 300; i++) {
            nx.write("K" + i, "source \"K" + (i + 1) + "\"\n");
        }

        assertRefused(shell.run("nxconfig --kconfig K0 alldefconfig"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "truncate -s 3G huge; nxconfig defconfig huge",
                "seq 3000000 | sed 's/.*/CONFIG_U&=y/' | nxconfig defconfig /dev/stdin",
                "yes CONFIG_A=y | nxconfig defconfig /dev/stdin",
                "nxconfig --kconfig /dev/zero alldefconfig"
            })
    void aFileThatIsTooLargeOrEndlessIsRefused(String script) throws Exception {
        assertRefused(shell.run(script));
    }

    @Test
    void aValueOfTenMegabytesWorks() throws Exception {
        String line = "CONFIG_A=\"" + "a".repeat(10_000_000) + "\"\n";
        nx.write("Kconfig", "config A\n\tstring \"A\"\n").write("long", line);

        assertThat(shell.run("nxconfig defconfig long && cmp long .config").status())
                .isZero();
    }

    @Test
    void aChainOfTwentyThousandSymbolsWorks() throws Exception {
        nx.write(
                "Kconfig",
                "config S0\n\tbool \"S\"\n"
                        + lines(20_000, i -> "config S" + i + "\n\tbool \"S\"\n\tdefault y\n\tdepends on S" + (i - 1)));

        Result result = shell.run("""
                set -e
                echo y | nxconfig oldconfig > /dev/null
                nxconfig get S20000
                nxconfig savedefconfig -
                nxconfig set S0=n > /dev/null
                nxconfig get S20000
                """);

        assertThat(result).isEqualTo(new Result(0, "y\nCONFIG_S0=y\nn\n", ""));
    }

    @Test
    void anExpressionOfFiveThousandTermsWorks() throws Exception {
        String terms = IntStream.rangeClosed(1, 5000).mapToObj(i -> "S" + i).collect(Collectors.joining(" || "));
        nx.write(
                "Kconfig",
                lines(5000, i -> "config S" + i + "\n\tbool \"S\"") + SYMBOL + "\tdepends on " + terms + "\n");

        Result refused = shell.run("nxconfig set A=y");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("S1=y").hasSizeLessThan(1000);

        assertThat(shell.run("nxconfig set A=y S5000=y > /dev/null && nxconfig get A"))
                .isEqualTo(new Result(0, "y\n", ""));
    }

    private void assertRefused(Result result) {
        assertThat(result.err()).hasSizeLessThan(2000).contains("error: ", "limit");
        assertThat(result.status()).isEqualTo(2);
        assertThat(nx.files()).doesNotContain(".config");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
