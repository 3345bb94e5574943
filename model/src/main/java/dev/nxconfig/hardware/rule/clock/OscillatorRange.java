package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.chip.Board;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.rule.Finding;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.target.Target;
import java.util.List;

/** The external oscillator must be in the range of its mode: a crystal, or a clock signal. */
public final class OscillatorRange implements Rule {
    @Override
    public void check(Target target, Report report) {
        Clock source = target.clockTree().get(Clock.SOURCE);
        if (source == null || source.range() == null || source.isSound()) {
            return;
        }
        boolean bypass = target.settings().isOn(ClockSymbols.BYPASS);
        Finding finding = report.error(
                "clock.oscillator",
                List.of(ClockSymbols.HSE_HZ),
                source.name() + " is " + source.frequency() + "; the " + target.chip() + " takes "
                        + (bypass ? "a clock signal" : "a crystal") + " of " + source.range());
        Board board = target.board();
        if (board != null && board.oscillator() != null) {
            finding.trySetting(ClockSymbols.HSE_HZ, board.oscillator().hertz());
        } else {
            finding.trySetting(ClockSymbols.BYPASS, "y");
        }
    }
}
