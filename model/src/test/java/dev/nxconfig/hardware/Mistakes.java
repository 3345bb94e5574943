package dev.nxconfig.hardware;

import dev.nxconfig.config.Assignment;
import dev.nxconfig.config.Configuration;
import dev.nxconfig.config.Numbers;
import dev.nxconfig.kconfig.Symbol;
import dev.nxconfig.kconfig.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;

/** Changes settings at random, as a careless user might. Every change takes effect. */
final class Mistakes {
    private static final List<Long> NUMBERS =
            List.of(0L, 1L, 2L, 3L, 4L, 8L, 32L, 100L, 1200L, 65_536L, 1_000_000L, 25_000_000L, 100_000_000L);
    private static final List<String> TEXTS =
            List.of("GPIOA", "GPIOB", "GPIOD", "GPIOH", "P0", "P1", "", "x".repeat(40));

    private final Random random;

    Mistakes(long seed) {
        this.random = new Random(seed);
    }

    Configuration in(Configuration start) {
        Configuration configuration = start;
        for (int count = random.nextInt(6); count > 0; count--) {
            configuration = change(
                    configuration,
                    symbol -> symbol.name().startsWith("INSTANCE_")
                            && !symbol.name().contains("GPIO"));
        }
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            configuration = change(configuration, symbol -> !symbol.name().startsWith("PLATFORM_"));
        }
        return configuration;
    }

    private Configuration change(Configuration configuration, Predicate<Symbol> eligible) {
        List<Symbol> visible = configuration.tree().symbols().stream()
                .filter(symbol -> configuration.visibility(symbol).isOn() && eligible.test(symbol))
                .toList();
        Symbol symbol = visible.get(random.nextInt(visible.size()));
        Assignment assignment = new Assignment(symbol, valueFor(symbol, configuration.value(symbol)), null);
        Configuration changed = configuration.with(assignment);
        return changed.holds(assignment) ? changed : configuration;
    }

    private String valueFor(Symbol symbol, String now) {
        if (symbol.type().isLogical()) {
            return now.equals("y") ? "n" : "y";
        }
        if (!symbol.type().isNumber()) {
            return TEXTS.get(random.nextInt(TEXTS.size()));
        }
        long old = Objects.requireNonNullElse(Numbers.parse(symbol.type(), now), BigInteger.ZERO)
                .longValue();
        long number =
                switch (random.nextInt(6)) {
                    case 0 -> old * 2;
                    case 1 -> old / 2;
                    case 2 -> old + 1;
                    case 3 -> symbol.type() == Type.HEX ? old + 0x8000 : random.nextInt(40);
                    case 4 -> symbol.type() == Type.HEX ? random.nextLong() : Math.max(0, old - 1);
                    default -> NUMBERS.get(random.nextInt(NUMBERS.size()));
                };
        return symbol.type() == Type.HEX ? "0x" + Long.toHexString(number) : Long.toString(number);
    }
}
