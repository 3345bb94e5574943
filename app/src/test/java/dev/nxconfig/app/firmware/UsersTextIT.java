package dev.nxconfig.app.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.app.Nxconfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program that reads a generated file prints the values back, one a line. */
class UsersTextIT {
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\t",
            "\"",
            "'",
            "\\",
            "\\n",
            "\\u0041",
            "\\;",
            "*/",
            "/*",
            "//",
            "?",
            "??/",
            "???=",
            "??'",
            "${x}",
            "$ENV{HOME}",
            "$(x)",
            "$<0:x>",
            "@x@",
            ";",
            "#",
            "#[[",
            "]]",
            "(",
            ")",
            "%s",
            "7",
            "CACHE",
            "PARENT_SCOPE",
            "FORCE",
            "我的网络",
            "😀",
            "\u001b",
            "\uDCB2\uDCE2");
    private static final List<String> VALUES = piecesAloneAndMixed();

    @TempDir
    static Path folder;

    @BeforeAll
    static void generate() {
        var nx = new Nxconfig(folder);
        String title = "mainmenu \"a */ b /* c ??/\"\nconfig PLATFORM_NATIVE\n\tbool\n";
        nx.write("Kconfig", title + forEachValue(i -> "config V" + i + "\n\tstring \"v\"\n"));
        nx.write(".config", forEachValue(i -> "CONFIG_V" + i + "=" + quoted(VALUES.get(i)) + "\n"));
        nx.ok("generate", "--out", ".", "--dialect", "linux");
    }

    @ParameterizedTest
    @CsvSource({
        "autoconf.h, CONFIG_, c99",
        "autoconf.h, CONFIG_, gnu17",
        "nexus_config.h, NX_CONFIG_, c99",
        "nexus_config.h, NX_CONFIG_, gnu17"
    })
    void theCompilerReadsThemBack(String header, String prefix, String standard) {
        String body = forEachValue(i -> "puts(" + prefix + "V" + i + ");\n");
        write("print.c", "#include <stdio.h>\n#include \"" + header + "\"\nint main(void) {\n" + body + "}\n");

        Tool.ok(folder, "gcc", "-std=" + standard, "-Wall", "-Werror", "-o", "print", "print.c");

        assertThat(Tool.ok(folder, folder.resolve("print").toString()).lines()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cmake_minimum_required(VERSION 3.20)\n"})
    void cmakeReadsThemBackUnderOldPoliciesAndNew(String policies) {
        String body = forEachValue(i -> "file(APPEND values \"${CONFIG_V" + i + "}\\n\")\n");
        write("values", "");
        write("print.cmake", policies + "set(x expanded)\ninclude(config.cmake)\n" + body);

        assertThat(Tool.ok(folder, "cmake", "-P", "print.cmake")).isEmpty();

        assertThat(new Nxconfig(folder).read("values").lines()).isEqualTo(VALUES);
    }

    @Test
    void aJsonParserReadsThemBack() {
        write("print.py", """
                import json, sys
                for value in json.load(open("config.json", encoding="utf-8"))["symbols"].values():
                    sys.stdout.buffer.write(value.encode("utf-8", "surrogateescape") + b"\\n")
                """);

        assertThat(Tool.ok(folder, "python3", "print.py").lines()).isEqualTo(VALUES);
    }

    private static List<String> piecesAloneAndMixed() {
        var values = new ArrayList<>(PIECES);
        var random = new Random(7);
        for (int i = 0; i < 300; i++) {
            values.add(random.ints(5, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining()));
        }
        return values;
    }

    private static String forEachValue(IntFunction<String> line) {
        return IntStream.range(0, VALUES.size()).mapToObj(line).collect(Collectors.joining());
    }

    private static String quoted(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static void write(String name, String text) {
        new Nxconfig(folder).write(name, text);
    }
}
