package dev.nxconfig.hardware.clock;

/** The symbols of a clock tree with a PLL. Those of the bus dividers are in the chip's data. */
public final class ClockSymbols {
    public static final String EXTERNAL = "CLOCK_SOURCE_HSE";
    public static final String INTERNAL = "CLOCK_SOURCE_HSI";
    public static final String HSE_HZ = "CLOCK_HSE_HZ";
    public static final String BYPASS = "CLOCK_HSE_BYPASS";
    public static final String PLL = "CLOCK_PLL_ENABLE";
    public static final String M = "CLOCK_PLL_M";
    public static final String N = "CLOCK_PLL_N";
    public static final String P = "CLOCK_PLL_P";
    public static final String Q = "CLOCK_PLL_Q";
    public static final String USB = "CLOCK_USB_48MHZ";

    private ClockSymbols() {}
}
