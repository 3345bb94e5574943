package dev.nxconfig.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.kconfig.Trees;
import dev.nxconfig.kconfig.Tristate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
    private static final String CHIPS = """
            choice
                prompt "Chip"
            config SMALL
                bool "Small"
            config BIG
                bool "Big"
            endchoice
            config RAM
                hex "RAM"
                default 0x100 if SMALL
                default 0x800
            """;

    @Test
    void anEditLeavesTheEarlierConfigurationAlone() {
        Tree tree = Trees.parse(CHIPS);
        Configuration before = Configuration.defaults(tree);

        Configuration after = before.with(tree.symbol("BIG"), "y");

        assertThat(before.value("RAM")).isEqualTo("0x100");
        assertThat(after.value("RAM")).isEqualTo("0x800");
        assertThat(after.differences(before)).map(Symbol::name).containsExactly("SMALL", "BIG", "RAM");
        assertThat(after.without(tree.symbol("SMALL")).differences(before)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'# nxconfig: nexus', 0x0100, 0x800", "'# nxconfig: nexus', 0x200, 0x200", "'', 0x0100, 0x0100"})
    void onlyTheBuiltInTreeLetsALoadedDefaultMove(String mark, String saved, String afterSwitch) {
        Tree tree = Trees.parse(mark + "\n" + CHIPS);
        Configuration loaded = Configs.load(tree, "CONFIG_SMALL=y\nCONFIG_RAM=" + saved + "\n");

        assertThat(loaded.value("RAM")).isEqualTo(saved);
        assertThat(loaded.with(tree.symbol("BIG"), "y").value("RAM")).isEqualTo(afterSwitch);
    }

    @Test
    void aChainOfTwentyThousandSymbolsFollowsItsFirst() {
        String links = IntStream.range(1, 20_000)
                .mapToObj(n -> "config S" + n + "\n bool \"S\"\n default y\n depends on S" + (n - 1) + "\n")
                .collect(Collectors.joining());
        Tree tree = Trees.parse("config S0\n bool \"S\"\n" + links);

        Configuration config = Configuration.defaults(tree).with(tree.symbol("S0"), "y");

        assertThat(ConfigWriter.full(config).lines()).hasSize(20_000).allMatch(line -> line.endsWith("=y"));
    }

    @Test
    void anExpressionMayHaveFiveThousandTerms() {
        String terms = IntStream.range(0, 5_000).mapToObj(n -> "!S" + n).collect(Collectors.joining(" && "));

        assertThat(Configuration.defaults(Trees.parse("config A\n def_bool " + terms + "\n"))
                        .value("A"))
                .isEqualTo("y");
    }

    @ParameterizedTest
    @CsvSource({"n, n, y", "n, m, n", "n, y, n", "m, m, m", "y, y, y"})
    void aConditionalDependencyCountsUnlessItsConditionIsOff(String required, String condition, String expected) {
        Tree tree = Trees.parse("""
                config MODULES
                    def_bool y
                    modules
                config X
                    tristate "X"
                config Y
                    tristate "Y"
                config A
                    def_tristate y
                    depends on X if Y
                """);

        assertThat(Configs.load(tree, "CONFIG_X=" + required + "\nCONFIG_Y=" + condition)
                        .value("A"))
                .isEqualTo(expected);
    }

    @Test
    void aTransitionalSymbolIsReadButNeverWritten() {
        Tree tree = Trees.parse("config NEW\n int \"N\"\n default OLD\nconfig OLD\n int\n transitional\n");
        Configuration config = Configs.load(tree, "CONFIG_OLD=7\n");

        assertThat(ConfigWriter.full(config)).endsWith("#\nCONFIG_NEW=7\n").doesNotContain("OLD");
        assertThat(NewSymbols.of(config)).isEmpty();
    }

    @Test
    void configdefaultAddsADefaultWithinTheSymbolsDependencies() {
        Tree tree = Trees.parse("""
                configdefault A
                    default 2
                config GATE
                    bool "Gate"
                config A
                    int "A"
                    default 1
                    depends on GATE
                """);

        assertThat(ConfigWriter.full(Configuration.defaults(tree))).isEqualTo("# CONFIG_GATE is not set\n");
        assertThat(Configs.load(tree, "CONFIG_GATE=y").value("A")).isEqualTo("2");
    }

    @Test
    void aSelectedSymbolOffersOnlyWhatTheSelectLeaves() {
        Tree tree = Trees.parse(
                "config MODULES\n def_bool y\nconfig A\n def_tristate m\n select B\nconfig B\n tristate \"B\"\n");
        Configuration config = Configuration.defaults(tree);

        assertThat(config.assignable(tree.symbol("B"))).containsExactly(Tristate.M, Tristate.Y);
        assertThat(config.source(tree.symbol("B"))).isEqualTo(ValueSource.SELECT);
    }

    @Test
    void aRandomConfigurationKeepsFixedValuesAndRepeatsWithItsSeed() {
        Tree tree = Trees.parse(CHIPS);
        List<Assignment> big = Configs.read(tree, "CONFIG_BIG=y").assignments();

        assertThat(LongStream.range(0, 50).mapToObj(seed -> Presets.random(tree, List.of(), seed * 7919)
                        .value("BIG")))
                .contains("y", "n");
        assertThat(LongStream.range(0, 50)
                        .mapToObj(seed -> Presets.random(tree, big, seed * 7919).value("BIG")))
                .containsOnly("y");
        assertThat(ConfigWriter.full(Presets.random(Trees.builtIn(), List.of(), 3)))
                .isEqualTo(ConfigWriter.full(Presets.random(Trees.builtIn(), List.of(), 3)));
    }
}
