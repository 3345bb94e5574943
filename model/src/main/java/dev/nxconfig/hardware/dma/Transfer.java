package dev.nxconfig.hardware.dma;

import dev.nxconfig.hardware.chip.DmaRoute;
import dev.nxconfig.hardware.settings.Instance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a peripheral in DMA mode.
 *
 * @param direction {@code TX}, {@code RX} or {@code DATA}
 * @param routes all that the chip offers it
 * @param route the one that it got; null if rivals hold them all
 */
public record Transfer(
        Instance instance,
        String direction,
        List<DmaRoute> routes,
        @Nullable DmaRoute route) {
    /** The direction of a peripheral that has only one. */
    public static final String DATA = "DATA";

    /** As in {@code UART1 TX}, or {@code ADC1} where there is one direction. */
    static String name(Instance instance, String direction) {
        return direction.equals(DATA) ? instance.name() : instance.name() + " " + direction;
    }

    /** The symbol of the platform's slot for one direction of an instance. */
    public static String slotSymbol(Instance instance, String direction) {
        return instance.setting(direction.equals(DATA) ? "DMA_CHANNEL" : "DMA_" + direction + "_CHANNEL");
    }

    @Override
    public String toString() {
        return name(instance, direction);
    }
}
