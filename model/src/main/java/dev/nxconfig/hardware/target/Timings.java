package dev.nxconfig.hardware.target;

import dev.nxconfig.hardware.chip.SpiLimits;
import dev.nxconfig.hardware.chip.TimerLimits;
import dev.nxconfig.hardware.chip.UartLimits;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockTree;
import dev.nxconfig.hardware.pins.PinPlan;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.settings.Settings;
import dev.nxconfig.hardware.timing.SpiTiming;
import dev.nxconfig.hardware.timing.TimerTiming;
import dev.nxconfig.hardware.timing.UartTiming;
import dev.nxconfig.hardware.unit.Frequency;
import org.jspecify.annotations.Nullable;

/** The rates that peripherals really get. Each is null if its clock is unsound, or if it is out of reach. */
public record Timings(Settings settings, ClockTree clocks, PinPlan pins) {
    public @Nullable Clock input(Instance instance) {
        return instance.peripheral() == null
                ? null
                : clocks.sound(instance.peripheral().clock());
    }

    public @Nullable UartTiming uart(Instance instance, UartLimits limits) {
        Clock clock = input(instance);
        Long baud = settings.number(instance.setting("BAUDRATE"));
        return clock == null || baud == null ? null : UartTiming.of(limits, clock.frequency(), baud);
    }

    public @Nullable SpiTiming spi(Instance instance, SpiLimits limits) {
        Clock clock = input(instance);
        Long asked = settings.number(instance.setting("MAX_SPEED"));
        if (clock == null || asked == null || asked < 1) {
            return null;
        }
        SpiLimits.Matrix matrix = matrixInUse(instance, limits);
        Frequency max = Frequency.ofHertz(asked);
        return SpiTiming.of(limits, clock.frequency(), matrix == null ? max : max.atMost(matrix.maxRate()));
    }

    /** The matrix's limits, if a signal is off its direct pin. */
    public SpiLimits.@Nullable Matrix matrixInUse(Instance instance, SpiLimits limits) {
        SpiLimits.Matrix matrix = limits.matrix();
        return matrix == null
                        || matrix.direct()
                                .entrySet()
                                .containsAll(pins.pinsOf(instance).entrySet())
                ? null
                : matrix;
    }

    /** The nearest that the timer comes, however far off that is. */
    public @Nullable TimerTiming timer(Instance instance, TimerLimits limits) {
        Clock clock = input(instance);
        Long wanted = settings.number(instance.setting("FREQUENCY"));
        if (clock == null || wanted == null) {
            return null;
        }
        Frequency input = limits.doubled() ? clock.timerFrequency() : clock.frequency();
        return TimerTiming.of(limits, input, Frequency.ofHertz(Math.max(1, wanted)));
    }
}
