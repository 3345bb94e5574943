package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.List;

/** The clocks that a chip offers. */
public sealed interface ClockSpec permits PllClocks, FixedClocks {
    String SYSCLK = "sysclk";
    String PLL_Q = "pllq";

    /** The fastest system clock. */
    Frequency max();

    /** The ids of the clocks that can feed a peripheral. */
    List<String> peripheralClocks();

    static ClockSpec read(Json json) {
        return json.get("pll").isPresent() ? PllClocks.read(json) : FixedClocks.read(json);
    }
}
