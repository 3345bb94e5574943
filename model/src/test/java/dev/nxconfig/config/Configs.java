package dev.nxconfig.config;

import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.text.Text;
import java.util.List;

/** Reads the text of a configuration file. */
public final class Configs {
    private Configs() {}

    static ConfigReader.Reading read(Tree tree, String text) {
        return ConfigReader.read(tree, new ConfigFile("board.conf", Text.encode(text)));
    }

    /** Their origins are lines of a file of this name. */
    public static List<Assignment> assignments(Tree tree, String file, String text) {
        return ConfigReader.read(tree, new ConfigFile(file, Text.encode(text))).assignments();
    }

    static Configuration load(Tree tree, String text) {
        return Configuration.defaults(tree).loaded(read(tree, text).assignments());
    }
}
