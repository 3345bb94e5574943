package dev.nxconfig.hardware.chip;

import java.util.List;
import org.jspecify.annotations.Nullable;

public enum PeripheralKind {
    UART,
    SPI,
    I2C,
    TIMER,
    ADC;

    /** The signals that have pin settings. */
    public List<String> signals() {
        return switch (this) {
            case UART -> List.of("TX", "RX", "RTS", "CTS");
            case SPI -> List.of("SCK", "MISO", "MOSI", "CS");
            case I2C -> List.of("SCL", "SDA");
            case TIMER, ADC -> List.of();
        };
    }

    /** Whether the chip only listens on a signal. */
    public static boolean isInput(String signal) {
        return List.of("RX", "CTS", "MISO").contains(signal);
    }

    /** The kind of an instance such as {@code I2C1}; null if the name is no instance's. */
    public static @Nullable PeripheralKind of(String instance) {
        for (PeripheralKind kind : values()) {
            if (instance.startsWith(kind.name())
                    && Pin.digits(instance.substring(kind.name().length())) >= 0) {
                return kind;
            }
        }
        return null;
    }
}
