package dev.nxconfig.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How an outside program ended. */
record Outcome(int status, String out, String err) {
    private static final long LIMIT_MINUTES = 10;

    /** Runs a program that must succeed, and returns what it printed. */
    static String outputOf(Path folder, String... command) {
        Outcome outcome = of(folder, List.of(command));
        assertThat(outcome.status).as("%s: %s", List.of(command), outcome).isZero();
        return outcome.out;
    }

    /** Runs a program with no input and no terminal. */
    static Outcome of(Path folder, List<String> command) {
        try {
            Path out = Files.createTempFile("out", null);
            Path err = Files.createTempFile("err", null);
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command + " never ended");
            }
            return new Outcome(process.exitValue(), take(out), take(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static String take(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8);
        Files.delete(file);
        return text;
    }
}
