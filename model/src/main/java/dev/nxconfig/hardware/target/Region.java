package dev.nxconfig.hardware.target;

import dev.nxconfig.hardware.chip.MemoryMap;
import dev.nxconfig.hardware.settings.Settings;
import dev.nxconfig.hardware.unit.AddressRange;
import java.util.ArrayList;
import java.util.List;

/** A linker region as configured, such as {@code FLASH} or {@code DTCM}. */
public record Region(String name, AddressRange range) {
    public static final String FLASH = "FLASH";
    public static final String RAM = "RAM";

    static List<Region> allOf(MemoryMap memory, Settings settings) {
        List<Region> regions = new ArrayList<>();
        for (String name : memory.regions().keySet()) {
            Long start = settings.number(symbol(name, "START"));
            Long size = settings.number(symbol(name, "SIZE"));
            if (start != null && size != null) {
                regions.add(new Region(name, new AddressRange(start, size)));
            }
        }
        return List.copyOf(regions);
    }

    public String startSymbol() {
        return symbol(name, "START");
    }

    public String sizeSymbol() {
        return symbol(name, "SIZE");
    }

    /** The switch that leaves the region out. Flash and main RAM have none. */
    public String enableSymbol() {
        return symbol(name, "ENABLE");
    }

    private static String symbol(String region, String ending) {
        return "LINKER_" + region + "_" + ending;
    }
}
