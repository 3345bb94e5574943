package dev.nxconfig.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
    @Test
    void theExampleRunsAndPrintsWhatTheManualShows(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("project.root"), "docs/library.md"));
        Files.writeString(folder.resolve("Example.java"), between(manual, "```java\n", "```"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(between(manual, "Example.java\n", "```"));
        assertThat(folder.resolve("build/generated/nexus_config.h")).content().contains("PCLK1_HZ 42000000");
    }

    private static String between(String text, String opening, String closing) {
        int start = text.indexOf(opening) + opening.length();
        return text.substring(start, text.indexOf(closing, start));
    }
}
