package dev.nxconfig.diagnostic;

/** A line of a file, as the user named that file. Line 0 stands for the file as a whole. */
public record Location(String file, int line) {
    public static Location wholeFile(String file) {
        return new Location(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
