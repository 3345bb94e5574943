package dev.nxconfig.output.format;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What the name of an {@code INSTANCE_} symbol says. Instances sort by kind, and within a kind by port and number.
 *
 * @param port empty unless the instance is a pin
 */
record InstanceName(String platform, String kind, String port, BigInteger number) implements Comparable<InstanceName> {
    static final String PREFIX = "INSTANCE_";

    private static final String GPIO = "GPIO";
    private static final String PIN = "_PIN";

    /**
     * Reads {@code INSTANCE_NX_ADC_BUFFER_0}, {@code INSTANCE_NX_INTERNAL_FLASH0} and {@code INSTANCE_NX_GPIOA_PIN0}.
     * A name that ends in no number, such as a port's, is no instance.
     */
    static Optional<InstanceName> named(String name) {
        int platformEnd = name.indexOf('_', PREFIX.length());
        int numberStart = name.length();
        while (numberStart > 0 && Character.isDigit(name.charAt(numberStart - 1))) {
            numberStart--;
        }
        if (!name.startsWith(PREFIX) || platformEnd < 0 || numberStart == name.length()) {
            return Optional.empty();
        }
        int kindEnd = name.charAt(numberStart - 1) == '_' ? numberStart - 1 : numberStart;
        if (kindEnd <= platformEnd + 1) {
            return Optional.empty();
        }
        String platform = name.substring(PREFIX.length(), platformEnd);
        String kind = name.substring(platformEnd + 1, kindEnd);
        var number = new BigInteger(name.substring(numberStart));
        String port = portIn(kind);
        return Optional.of(new InstanceName(platform, port.isEmpty() ? kind : GPIO, port, number));
    }

    private static String portIn(String kind) {
        if (!kind.startsWith(GPIO) || !kind.endsWith(PIN)) {
            return "";
        }
        String port = kind.substring(GPIO.length(), kind.length() - PIN.length());
        return port.startsWith("_") ? port.substring(1) : port;
    }

    boolean isPin() {
        return !port.isEmpty();
    }

    /** As the instance's settings spell it: {@code UART1} or {@code GPIOA_PIN0}. */
    String label() {
        return isPin() ? GPIO + port + PIN + number : kind + number;
    }

    String macroArguments() {
        return isPin() ? port + ", " + number : number.toString();
    }

    /** The platform and the kind, as in {@code STM32_UART}. */
    String group() {
        return platform + "_" + kind;
    }

    @Override
    public int compareTo(InstanceName other) {
        int order = group().compareTo(other.group());
        if (order == 0) {
            // The shorter first, so that port 2 comes before port 10.
            order = Integer.compare(port.length(), other.port.length());
        }
        if (order == 0) {
            order = port.compareTo(other.port);
        }
        return order == 0 ? number.compareTo(other.number) : order;
    }
}
