package dev.nxconfig.app.firmware;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A linked image, as the ARM binutils see it. */
record Elf(Path file) {
    long address(String symbol) {
        return hexIn("(?m)^(\\p{XDigit}+) . " + symbol + "$", binutil("nm"));
    }

    long sectionStart(String section) {
        return hexIn(Pattern.quote(" " + section) + " +\\p{XDigit}+ +(\\p{XDigit}+)", binutil("objdump", "-h"));
    }

    long sectionSize(String section) {
        return hexIn(Pattern.quote(" " + section) + " +(\\p{XDigit}+)", binutil("objdump", "-h"));
    }

    long entry() {
        return hexIn("Entry point address: +0x(\\p{XDigit}+)", binutil("readelf", "-h"));
    }

    String attributes() {
        return binutil("readelf", "-A");
    }

    /** What a programmer writes to flash. */
    ByteBuffer flashImage() throws IOException {
        Path image = file.resolveSibling("flash.bin");
        Tool.ok(file.getParent(), "arm-none-eabi-objcopy", "-O", "binary", file.toString(), image.toString());
        return ByteBuffer.wrap(Files.readAllBytes(image)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private String binutil(String name) {
        return Tool.ok(file.getParent(), "arm-none-eabi-" + name, file.toString());
    }

    private String binutil(String name, String option) {
        return Tool.ok(file.getParent(), "arm-none-eabi-" + name, option, file.toString());
    }

    private static long hexIn(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Long.parseLong(match.group(1), 16))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + pattern + " in:\n" + text));
    }
}
