package dev.nxconfig.hardware.pins;

import dev.nxconfig.hardware.chip.AdcLimits;
import dev.nxconfig.hardware.chip.Peripheral;
import dev.nxconfig.hardware.chip.Pin;
import dev.nxconfig.hardware.chip.Routing;
import dev.nxconfig.hardware.settings.Instance;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One use of a pin.
 *
 * @param instance null for a plain GPIO
 * @param signal such as {@code TX}; {@code IN11} for an ADC; {@code input} or {@code output} for a plain GPIO
 * @param drives whether the chip drives the pin
 * @param symbols the settings that choose the pin, then the switch that turns its user on
 */
public record PinClaim(Pin pin, @Nullable Instance instance, String signal, boolean drives, List<String> symbols) {
    /** The name by which a board's data lets it in: {@code UART1} or {@code GPIO}. */
    public String user() {
        return instance == null ? "GPIO" : instance.name();
    }

    /** The symbol that stands for this claim. */
    public String symbol() {
        return symbols.get(0);
    }

    boolean is(PinClaim other) {
        return symbol().equals(other.symbol());
    }

    public @Nullable Routing routing() {
        Peripheral peripheral = instance == null ? null : instance.peripheral();
        return peripheral == null || peripheral.limits() instanceof AdcLimits ? null : peripheral.routing();
    }

    /** The alternate function that connects the signal, on the chips that have such numbers. */
    public @Nullable Long function() {
        return routing() instanceof Routing.Functions functions
                ? functions.signals().getOrDefault(signal, Map.of()).get(pin)
                : null;
    }

    @Override
    public String toString() {
        return user() + " " + signal;
    }
}
