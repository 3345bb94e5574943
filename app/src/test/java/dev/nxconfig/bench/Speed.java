package dev.nxconfig.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.config.ConfigFile;
import dev.nxconfig.config.ConfigReader;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.kconfig.MenuNode;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times whole runs of {@code defconfig} beside the other tools, and edits in a loaded Linux tree. The argument is a
 * Linux 6.12 source folder. It needs {@code mvn package}, GNU time, and the packages in {@code .ci/packages}.
 */
public final class Speed {
    private static final int ROUNDS = 7;
    private static final int EDITS = 2000;
    private static final String X86_DEFCONFIG = "arch/x86/configs/x86_64_defconfig";

    private record Contender(String name, Path folder, Map<String, String> environment, List<String> command) {}

    private record Cost(double seconds, double megabytes) {}

    private final Path work;
    private final String nxconfig;

    private Speed(Path app) throws IOException {
        work = Files.createDirectories(app.resolve("target/bench/speed"));
        nxconfig = app.resolve("target/image/bin/nxconfig").toString();
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 1) {
            System.err.println("usage: bench Speed LINUX_SOURCE_FOLDER");
            System.exit(2);
        }
        var speed = new Speed(Path.of(System.getProperty("project.root"), "app"));
        Path linux = Path.of(arguments[0]).toAbsolutePath();
        speed.largeTrees();
        speed.linuxDefconfig(linux);
        edits(linux);
    }

    private void largeTrees() throws Exception {
        Path large = LargeTree.write(work.resolve("large"), 20_000);
        Path huge = LargeTree.write(work.resolve("huge"), 200_000);
        List<Cost> costs = race(List.of(
                new Contender("nxconfig, 20,000 symbols", large, Map.of(), List.of(nxconfig, "defconfig", "defconfig")),
                new Contender(
                        "Kconfiglib", large, Map.of(), List.of("/usr/bin/python3", "-m", "defconfig", "defconfig")),
                new Contender(
                        "kconfig-conf", large, Map.of(), List.of("kconfig-conf", "--defconfig=defconfig", "Kconfig")),
                new Contender(
                        "nxconfig, 200,000 symbols", huge, Map.of(), List.of(nxconfig, "defconfig", "defconfig"))));
        expectSameResult(0, 1);
        ratio("time against Kconfiglib", costs.get(0).seconds / costs.get(1).seconds);
        ratio("time against kconfig-conf", costs.get(0).seconds / costs.get(2).seconds);
        ratio("time for ten times the symbols", costs.get(3).seconds / costs.get(0).seconds);
        ratio("memory for ten times the symbols", costs.get(3).megabytes / costs.get(0).megabytes);
    }

    private void linuxDefconfig(Path linux) throws Exception {
        Map<String, String> environment = Kernel.environment(linux);
        List<Cost> costs = race(List.of(
                new Contender(
                        "nxconfig, Linux x86_64",
                        work,
                        environment,
                        List.of(
                                nxconfig,
                                "defconfig",
                                linux.resolve(X86_DEFCONFIG).toString())),
                new Contender(
                        "conf",
                        work,
                        environment,
                        List.of(Kernel.conf().toString(), "--defconfig=" + X86_DEFCONFIG, "Kconfig"))));
        expectSameResult(0, 1);
        ratio("time against conf", costs.get(0).seconds / costs.get(1).seconds);
    }

    /** The contenders take turns, so that a busy spell slows all alike. The first round only warms the caches. */
    private List<Cost> race(List<Contender> contenders) throws Exception {
        var runs = new ArrayList<List<Cost>>();
        for (int round = 0; round <= ROUNDS; round++) {
            var costs = new ArrayList<Cost>();
            for (int place = 0; place < contenders.size(); place++) {
                costs.add(run(contenders.get(place), result(place)));
            }
            runs.add(costs);
        }
        var medians = new ArrayList<Cost>();
        for (int place = 0; place < contenders.size(); place++) {
            int column = place;
            List<Cost> own =
                    runs.stream().skip(1).map(costs -> costs.get(column)).toList();
            var cost = new Cost(
                    median(own.stream().map(Cost::seconds)), median(own.stream().map(Cost::megabytes)));
            System.out.printf("%-36s %6.2f s %6.0f MB%n", contenders.get(place).name, cost.seconds, cost.megabytes);
            medians.add(cost);
        }
        return medians;
    }

    private Cost run(Contender contender, Path result) throws Exception {
        Path peak = work.resolve("peak");
        Path log = work.resolve("log");
        Files.deleteIfExists(result);
        var builder = new ProcessBuilder("/usr/bin/time", "-f", "%M", "-o", peak.toString());
        builder.command().addAll(contender.command);
        builder.environment().putAll(contender.environment);
        builder.environment().put("KCONFIG_CONFIG", result.toString());
        builder.directory(contender.folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(status).as("%s: %s", contender.name, Files.readString(log)).isZero();
        return new Cost(seconds, Long.parseLong(Files.readString(peak).strip()) / 1024.0);
    }

    private Path result(int place) {
        return work.resolve("config" + place);
    }

    private void expectSameResult(int first, int second) {
        assertThat(result(first)).hasSameBinaryContentAs(result(second));
    }

    /** Toggles a random option, then finds which of all the tree's rows now show. */
    private static void edits(Path linux) throws IOException {
        Tree tree = Kernel.load(linux);
        var file = new ConfigFile(X86_DEFCONFIG, Files.readAllBytes(linux.resolve(X86_DEFCONFIG)));
        Configuration start = Configuration.defaults(tree)
                .loaded(ConfigReader.read(tree, file).assignments());
        List<Symbol> free = tree.symbols().stream()
                .filter(symbol -> start.assignable(symbol).size() > 1)
                .toList();
        var random = new Random(1);
        var milliseconds = new ArrayList<Double>();
        long rows = 0;
        for (int edit = 0; edit < EDITS; edit++) {
            Symbol symbol = free.get(random.nextInt(free.size()));
            long began = System.nanoTime();
            Configuration edited = start.with(symbol, start.tristate(symbol).isOn() ? "n" : "y");
            for (MenuNode node : tree.nodes()) {
                rows += edited.isVisible(node) ? 1 : 0;
            }
            milliseconds.add((System.nanoTime() - began) / 1e6);
        }
        System.out.printf(
                "one edit in Linux, with every menu recomputed (%d rows): median %.2f ms%n",
                rows / EDITS, median(milliseconds.stream()));
    }

    private static double median(Stream<Double> samples) {
        List<Double> sorted = samples.sorted().toList();
        return sorted.get(sorted.size() / 2);
    }

    private static void ratio(String what, double value) {
        System.out.printf("  %-34s %6.2f%n", what, value);
    }
}
