package dev.nxconfig.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the outside programs that results are compared with. One that is missing fails the test. */
final class Programs {
    record Run(int status, String output) {}

    private Programs() {}

    static Run run(Path folder, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", System.getenv("PATH"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }

    static String output(Path folder, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Run run = run(folder, environment, command);
        assertThat(run.status())
                .as("%s in %s: %s", List.of(command), folder, run.output())
                .isZero();
        return run.output();
    }

    /** Linux's {@code conf}, from Debian's linux-kbuild package. */
    static Path linuxConf() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            return folders.filter(folder -> folder.getFileName().toString().startsWith("linux-kbuild-6.12"))
                    .map(folder -> folder.resolve("scripts/kconfig/conf"))
                    .filter(Files::isExecutable)
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new AssertionError("no linux-kbuild-6.12 package is installed"));
        }
    }
}
