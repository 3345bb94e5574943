package dev.nxconfig.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.diagnostic.InputException;
import dev.nxconfig.files.Folder;
import dev.nxconfig.kconfig.Dialect;
import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.kconfig.parse.TreeLoader;
import dev.nxconfig.kconfig.parse.TreeSource;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A tree of one file, which can reach no other file and run no command. */
final class OneFile implements Folder {
    private static final String ROOT = "Kconfig";

    private final byte[] content;

    private OneFile(byte[] content) {
        this.content = content;
    }

    /** Empty if the tree is refused, with a diagnostic that says where. */
    static Optional<Tree> load(byte[] content, Dialect dialect) {
        try {
            return Optional.of(TreeLoader.load(
                    new TreeSource(new OneFile(content), ROOT, Path.of("."), Map.of(), dialect, false, message -> {})));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith(ROOT + ":");
            return Optional.empty();
        }
    }

    @Override
    public byte[] read(String path) throws IOException {
        if (!isFile(path)) {
            throw new NoSuchFileException(path);
        }
        return content;
    }

    @Override
    public boolean isFile(String path) {
        return path.equals(ROOT);
    }

    @Override
    public List<String> list(String dir) {
        return dir.isEmpty() ? List.of(ROOT) : List.of();
    }
}
