package dev.nxconfig.files;

/** Who may read a file that is written. */
public enum Privacy {
    /** A new file follows the umask, and an old one keeps its mode. */
    SHARED,
    /** A new file is its owner's alone. An old one keeps the mode that its owner gave it. */
    PRIVATE_IF_NEW,
    /** The file is its owner's alone, whatever it was before. */
    PRIVATE
}
