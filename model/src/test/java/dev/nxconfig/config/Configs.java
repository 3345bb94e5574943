package dev.nxconfig.config;

import dev.nxconfig.kconfig.Tree;
import dev.nxconfig.text.Text;

final class Configs {
    private Configs() {}

    static ConfigReader.Reading read(Tree tree, String text) {
        return ConfigReader.read(tree, new ConfigFile("board.conf", Text.encode(text)));
    }

    static Configuration load(Tree tree, String text) {
        return Configuration.defaults(tree).loaded(read(tree, text).assignments());
    }
}
