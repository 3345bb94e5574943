package dev.nxconfig.hardware.rule.clock;

import dev.nxconfig.hardware.chip.Board;
import dev.nxconfig.hardware.chip.FixedClocks;
import dev.nxconfig.hardware.clock.Clock;
import dev.nxconfig.hardware.clock.ClockSymbols;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Settings;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.hardware.unit.Frequency;
import java.util.ArrayList;
import java.util.List;

/** The settings should describe the oscillator that the board or module really has. One can be replaced, so this warns. */
public final class FittedOscillator implements Rule {
    @Override
    public void check(Target target, Report report) {
        Board board = target.board();
        if (board != null && board.oscillator() != null) {
            checkBoard(target, report, board, board.oscillator());
        }
        if (target.chip().clocks() instanceof FixedClocks clocks) {
            for (FixedClocks.Oscillator oscillator : clocks.oscillators()) {
                if (!oscillator.caution().isEmpty() && target.settings().isOn(oscillator.symbol())) {
                    report.warning("clock.board", List.of(oscillator.symbol()), oscillator.caution());
                }
            }
        }
    }

    private static void checkBoard(Target target, Report report, Board board, Frequency fitted) {
        Settings settings = target.settings();
        Clock source = target.clockTree().sound(Clock.SOURCE);
        if (source == null || settings.isOn(ClockSymbols.INTERNAL)) {
            return;
        }
        boolean bypass = settings.exists(ClockSymbols.BYPASS) ? settings.isOn(ClockSymbols.BYPASS) : board.bypass();
        List<String> symbols = new ArrayList<>();
        if (source.frequency().compareTo(fitted) != 0) {
            symbols.add(ClockSymbols.HSE_HZ);
        }
        if (bypass != board.bypass()) {
            symbols.add(ClockSymbols.BYPASS);
        }
        if (!symbols.isEmpty()) {
            report.warning(
                    "clock.board",
                    symbols,
                    "the " + board.name() + " has " + describe(fitted, board.bypass()) + ", not "
                            + (bypass == board.bypass()
                                    ? source.frequency().toString()
                                    : describe(source.frequency(), bypass)));
        }
    }

    private static String describe(Frequency frequency, boolean bypass) {
        return (bypass ? "a clock signal (bypass) of " : "a crystal of ") + frequency;
    }
}
