package dev.nxconfig.app.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A finished run of an outside program, with both of its streams. */
record Tool(int status, String output) {
    static Tool run(Path folder, String... command) {
        try {
            Process process = start(folder, command);
            process.getOutputStream().close();
            String output = Text.decode(process.getInputStream().readAllBytes());
            return new Tool(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a program that must succeed, and returns what it printed. */
    static String ok(Path folder, String... command) {
        Tool tool = run(folder, command);
        assertThat(tool.status).as("%s:%n%s", List.of(command), tool.output).isZero();
        return tool.output;
    }

    static Process start(Path folder, String... command) throws IOException {
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }
}
