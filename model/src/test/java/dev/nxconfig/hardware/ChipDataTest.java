package dev.nxconfig.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nxconfig.config.Configuration;
import dev.nxconfig.hardware.catalog.Entry;
import dev.nxconfig.hardware.chip.Bank;
import dev.nxconfig.hardware.chip.Chip;
import dev.nxconfig.hardware.chip.MemoryMap;
import dev.nxconfig.hardware.chip.Pin;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.settings.Switches;
import dev.nxconfig.hardware.target.Region;
import dev.nxconfig.hardware.target.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds together the facts that both the Kconfig files and the JSON files state. */
class ChipDataTest {
    static Stream<String> chipsAndBoards() {
        return Setups.HARDWARE.entries().stream().map(Entry::id).filter(id -> !id.equals("native"));
    }

    @ParameterizedTest
    @MethodSource("chipsAndBoards")
    void defaultRegionsFillTheirMemory(String id) {
        Target target = Setups.target(id, "");

        assertThat(target.regions().isEmpty()).isEqualTo(!target.chip().core().isCortexM());
        for (String name : List.of(Region.FLASH, Region.RAM)) {
            Region region = target.region(name);
            if (region != null) {
                assertThat(target.chip().memory().homesOf(name)).contains(region.range());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stm32f407",
                "stm32f429",
                "stm32f446",
                "stm32h743",
                "stm32h750",
                "gd32f303",
                "gd32f307",
                "nrf52832",
                "nrf52840"
            })
    void sectorsAddUpToTheFlash(String id) {
        MemoryMap memory = Setups.target(id, "").chip().memory();

        assertThat(memory.sectors().stream()
                        .mapToLong(run -> run.count() * run.size())
                        .sum())
                .isEqualTo(memory.total(Bank.Kind.FLASH));
    }

    @ParameterizedTest
    @MethodSource("chipsAndBoards")
    void treeOffersExactlyTheChipsPeripheralsAndPins(String id) {
        Configuration base = Setups.of(id, "");
        Map<String, String> everything = new LinkedHashMap<>();
        base.tree().names().stream()
                .filter(name -> name.startsWith("INSTANCE_"))
                .forEach(name -> everything.put(name, "y"));

        Target target =
                Setups.HARDWARE.inspect(Fixes.apply(base, everything)).target().orElseThrow();

        assertThat(target.instances())
                .extracting(Instance::name)
                .containsExactlyInAnyOrderElementsOf(target.chip().peripherals().keySet());
        Set<Pin> offered = target.gpios().stream().map(Switches.Gpio::pin).collect(Collectors.toSet());
        assertThat(offered).isSubsetOf(target.chip().pinout().bonded());
        assertThat(target.chip().pinout().bonded())
                .filteredOn(pin -> !offered.contains(pin))
                .allMatch(pin -> Objects.requireNonNull(target.pins().reservation(pin, "GPIO"), pin::toString)
                        .forbids());
    }

    @ParameterizedTest
    @MethodSource("chipsAndBoards")
    void eachPeripheralWorksWithItsDefaults(String id) {
        Configuration base = Setups.of(id, "");
        Chip chip = Setups.target(id, "").chip();
        Map<String, String> nothing = new LinkedHashMap<>(Map.of("ESP32_WIFI_ENABLE", "n"));
        base.tree().names().stream()
                .filter(name -> name.startsWith("INSTANCE_"))
                .forEach(name -> nothing.put(name, "n"));
        Inspection bare = Setups.HARDWARE.inspect(Fixes.apply(base, nothing));

        for (String name : chip.peripherals().keySet()) {
            Inspection alone = bare.after(
                    Map.of(Setups.switchOf(chip, name), "y", name + "_FLOW_CONTROL", "y", name + "_HARDWARE_CS", "y"));

            assertThat(Setups.errors(alone)).as(name).allMatch(error -> error.code()
                    .equals("uart.flow"));
        }
    }

    @ParameterizedTest
    @MethodSource("chipsAndBoards")
    void sourcesAreCredited(String id) {
        assertThat(Setups.HARDWARE.entries())
                .filteredOn(entry -> entry.id().equals(id))
                .singleElement()
                .satisfies(entry -> assertThat(entry.sources()).isNotEmpty());
    }
}
