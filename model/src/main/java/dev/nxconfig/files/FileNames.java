package dev.nxconfig.files;

import dev.nxconfig.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Names to paths and back, as UTF-8 in any locale. Under {@code LC_ALL=C} the JDK refuses or garbles a name that is not
 * ASCII, but its file URIs carry any bytes.
 */
public final class FileNames {
    private FileNames() {}

    /** As {@link Path#resolve(String)}. */
    public static Path resolve(Path base, String name) {
        if (needsNoCare(name)) {
            return base.resolve(name);
        }
        if (name.indexOf(0) >= 0) {
            throw new InvalidPathException(name, "a file name cannot hold a zero byte");
        }
        Path path = base.resolve(name.startsWith("/") ? "/" : "");
        for (String part : name.split("/", -1)) {
            path = needsNoCare(part) ? path.resolve(part) : path.resolve(fromBytes(part));
        }
        return path;
    }

    /** The path beside a file that has its name and a suffix. */
    public static Path sibling(Path file, String suffix) {
        return resolve(folderOf(file), nameOf(file) + suffix);
    }

    /** As {@link #sibling}, with a dot in front unless there is one. */
    static Path hiddenSibling(Path file, String suffix) {
        String name = nameOf(file);
        return resolve(folderOf(file), (name.startsWith(".") ? name : "." + name) + suffix);
    }

    /** The folder that holds a file; the root holds itself. */
    public static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        Path parent = absolute.getParent();
        return parent == null ? absolute : parent;
    }

    /** The last part of a path. */
    static String nameOf(Path path) {
        String text = textOf(path);
        return text.substring(text.lastIndexOf(File.separatorChar) + 1);
    }

    /** The whole path, made absolute. */
    public static String textOf(Path path) {
        String text = path.toAbsolutePath().toString();
        if (needsNoCare(text)) {
            return text;
        }
        String escaped = path.toUri().getRawPath();
        int end = escaped.endsWith("/") ? escaped.length() - 1 : escaped.length();
        var bytes = new ByteArrayOutputStream();
        for (int i = 0; i < end; ) {
            boolean isEscape = escaped.charAt(i) == '%';
            bytes.write(isEscape ? HexFormat.fromHexDigits(escaped, i + 1, i + 3) : escaped.charAt(i));
            i += isEscape ? 3 : 1;
        }
        return Text.decode(bytes.toByteArray());
    }

    private static Path fromBytes(String part) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(Text.encode(part));
        return Path.of(URI.create("file:///" + escaped)).getName(0);
    }

    /** Windows names are Unicode, whatever the locale. */
    private static boolean needsNoCare(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return File.separatorChar != '/';
            }
        }
        return true;
    }
}
