package dev.nxconfig.app.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QemuIT {
    /** QEMU's netduinoplus2 is an STM32F405. It has the F407's memory map and UARTs, but no clock controller. */
    @Test
    void theF407ImageBootsAndPrintsAConfiguredValue(@TempDir Path folder) throws IOException {
        Blinky blinky = Blinky.copiedInto(folder);
        blinky.add("""
                volatile float copied = 1.5f;
                volatile int cleared;
                __attribute__((constructor)) void construct(void)
                {
                    board_init();
                    board_print(copied * 2 == 3 && cleared == 0 ? "constructor: data ready\\n" : "constructor: no data\\n");
                }
                """);
        blinky.configure("-DPLATFORM=STM32", "-DCHIP=STM32F407");
        blinky.nxconfig().ok("set", "OSAL_TICK_RATE_HZ=125");
        blinky.build();

        assertThat(firstLinesOfUart1(blinky, 8))
                .containsSubsequence(
                        "constructor: data ready",
                        "blinky on STM32F407xx",
                        "OSAL FreeRTOS, tick 125 Hz",
                        "LED on",
                        "LED off",
                        "LED on");
    }

    private static List<String> firstLinesOfUart1(Blinky blinky, int count) throws IOException {
        // The raw image, so that only the start-up code can have put anything in RAM.
        blinky.elf().flashImage();
        String command = "qemu-system-arm -M netduinoplus2 -display none -monitor none -serial stdio -kernel flash.bin";
        Process qemu = Tool.start(blinky.elf().file().getParent(), command.split(" "));
        var deadline =
                CompletableFuture.runAsync(qemu::destroy, CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES));
        try {
            return qemu.inputReader().lines().limit(count).toList();
        } finally {
            deadline.cancel(false);
            qemu.destroy();
        }
    }
}
