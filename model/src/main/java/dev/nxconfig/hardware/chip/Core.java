package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;
import java.util.List;

/**
 * The processor.
 *
 * @param fpu {@code single}, {@code double} or empty
 * @param interrupts how many vectors follow the sixteen of the core
 */
public record Core(
        String name, String fpu, List<String> flags, List<String> fpuFlags, long interrupts, long vectorAlignment) {
    static Core read(Json json) {
        json.only("name", "fpu", "flags", "fpuFlags", "interrupts", "vectorAlignment");
        return new Core(
                json.get("name").text(),
                json.get("fpu").text(""),
                json.get("flags").texts(),
                json.get("fpuFlags").texts(),
                json.get("interrupts").number(0),
                json.get("vectorAlignment").positive(1));
    }

    public boolean isCortexM() {
        return name.startsWith("Cortex-M");
    }
}
