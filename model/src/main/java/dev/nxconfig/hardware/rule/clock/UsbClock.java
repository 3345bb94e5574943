package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.chip.PllClocks;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.clock.ClockTree;
import dev.nxconfig.hardware.rule.Finding;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import java.util.ArrayList;
import java.util.List;

/** When USB is asked for, the PLL must give it 48 MHz. Where the chip has another source for it, this only warns. */
public final class UsbClock implements Rule {
    @Override
    public void check(Target target, Report report) {
        ClockTree tree = target.clockTree();
        if (!(target.chip().clocks() instanceof PllClocks spec)
                || !target.settings().isOn(ClockSymbols.USB)
                || tree.sound(Clock.SYSCLK) == null) {
            return;
        }
        PllClocks.Usb usb = spec.usb();
        Clock clock = tree.sound(Clock.PLL_Q);
        boolean pllIsOff = tree.get(Clock.PLL_INPUT) == null;
        if (!pllIsOff && (clock == null || usb.range().contains(clock.frequency()))) {
            if (clock != null && target.settings().isOn(ClockSymbols.INTERNAL)) {
                report.warning(
                        "clock.usb",
                        List.of(ClockSymbols.INTERNAL, ClockSymbols.USB),
                        "USB's clock comes from " + spec.internal().name()
                                + ", an RC oscillator that may drift more than USB allows");
            }
            return;
        }
        List<String> symbols = new ArrayList<>(clock == null ? List.of(ClockSymbols.PLL) : clock.symbols());
        symbols.add(ClockSymbols.USB);
        String problem = "USB needs " + usb.frequency() + ", but the PLL "
                + (clock == null ? "is off" : "gives it " + clock.frequency());
        if (!usb.fallback().isEmpty()) {
            report.warning("clock.usb", symbols, problem + "; the firmware must clock it from " + usb.fallback());
            return;
        }
        Finding error = report.error("clock.usb", symbols, problem);
        if (pllIsOff) {
            error.trySetting(ClockSymbols.PLL, "y");
        }
        error.tryEach(() -> PllFixes.of(target));
    }
}
