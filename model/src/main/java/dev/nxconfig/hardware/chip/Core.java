package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;
import java.util.List;

/**
 * The processor.
 *
 * @param fpu {@code single}, {@code double} or empty
 */
public record Core(String name, String fpu, List<String> flags, List<String> fpuFlags, long vectorAlignment) {
    static Core read(Json json) {
        json.only("name", "fpu", "flags", "fpuFlags", "vectorAlignment");
        return new Core(
                json.get("name").text(),
                json.get("fpu").text(""),
                json.get("flags").texts(),
                json.get("fpuFlags").texts(),
                json.get("vectorAlignment").positive(1));
    }

    public boolean isCortexM() {
        return name.startsWith("Cortex-M");
    }
}
