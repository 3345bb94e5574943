package dev.nxconfig.kconfig.parse;

/** A Kconfig file, as clean UTF-8. */
final class SourceFile {
    private final String path;
    private final byte[] bytes;

    SourceFile(String path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
    }

    String path() {
        return path;
    }

    byte[] bytes() {
        return bytes;
    }

    /** The start of a path relative to this file. */
    String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
