package dev.nxconfig.workspace;

import dev.nxconfig.config.ConfigFile;
import dev.nxconfig.config.ConfigReader;
import dev.nxconfig.config.ConfigWriter;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.diagnostic.InputException;
import dev.nxconfig.files.AtomicFile;
import dev.nxconfig.files.FileContent;
import dev.nxconfig.files.FileNames;
import dev.nxconfig.files.Privacy;
import dev.nxconfig.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Edits that are not saved yet, kept beside the configuration file so that they outlive the process. The file is a whole
 * configuration, after one comment that gives its format and the version of the file that the edits started from.
 */
public final class Recovery {
    private static final String SUFFIX = ".unsaved";
    private static final String HEADING = "# nxconfig unsaved edits, format 1, based on ";

    private final Workspace workspace;

    private record Kept(String basis, ConfigFile file) {}

    Recovery(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Replaces what was kept. It waits for the disk. */
    public void keep(Configuration edited) {
        StoredConfig stored = workspace.stored();
        if (!stored.isStream()) {
            String text = HEADING + stored.basis() + "\n" + ConfigWriter.full(edited);
            new AtomicFile(path(), name()).write(Text.encode(text), Privacy.PRIVATE);
        }
    }

    /** What an earlier run kept, unless the configuration file says the same. */
    public Optional<Configuration> find() {
        Kept kept = read();
        if (kept == null) {
            return Optional.empty();
        }
        Configuration edited;
        try {
            var reading = ConfigReader.read(workspace.tree(), kept.file());
            edited = Configuration.defaults(workspace.tree()).loaded(reading.assignments());
        } catch (InputException damaged) {
            return Optional.empty();
        }
        // A run that is killed just after saving leaves edits that are not lost.
        return workspace.stored().holds(Text.encode(ConfigWriter.full(edited)))
                ? Optional.empty()
                : Optional.of(edited);
    }

    /** The user took the edits back, so a change to the file since they began counts as a change on disk. */
    public void accept() {
        Kept kept = read();
        if (kept != null) {
            workspace.stored().assumeBasis(kept.basis());
        }
    }

    public void discard() {
        try {
            Files.deleteIfExists(path());
        } catch (IOException e) {
            // At worst the next start offers edits that the user does not want.
        }
    }

    /** Null unless there is a file in our format. */
    private @Nullable Kept read() {
        byte[] content;
        try {
            content = FileContent.read(path());
        } catch (IOException e) {
            return null;
        }
        String text = Text.decode(content);
        int end = text.indexOf('\n');
        return text.startsWith(HEADING) && end >= 0
                ? new Kept(text.substring(HEADING.length(), end), new ConfigFile(name(), content))
                : null;
    }

    private Path path() {
        return FileNames.sibling(workspace.configPath(), SUFFIX);
    }

    private String name() {
        return workspace.configName() + SUFFIX;
    }
}
