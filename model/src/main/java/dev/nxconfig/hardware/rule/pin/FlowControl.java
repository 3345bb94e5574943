package dev.nxconfig.hardware.rule.pin;

import dev.nxconfig.hardware.chip.Peripheral;
import dev.nxconfig.hardware.chip.Pin;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import java.util.List;
import java.util.Set;

/** Flow control needs a UART that has RTS and CTS, and a package that brings them out. */
public final class FlowControl implements Rule {
    @Override
    public void check(Target target, Report report) {
        Set<Pin> bonded = target.chip().pinout().bonded();
        for (Instance uart : target.instances()) {
            String symbol = uart.setting("FLOW_CONTROL");
            Peripheral peripheral = uart.peripheral();
            if (peripheral == null || !target.settings().isOn(symbol)) {
                continue;
            }
            if (peripheral.routing().pinsFor("RTS", bonded).isEmpty()
                    || peripheral.routing().pinsFor("CTS", bonded).isEmpty()) {
                report.error(
                                "uart.flow",
                                List.of(symbol, uart.setting("RTS_PIN"), uart.setting("CTS_PIN")),
                                uart + " has no pins for RTS and CTS on this "
                                        + target.chip().name())
                        .trySetting(symbol, "n");
            }
        }
    }
}
