package dev.nxconfig.app.tui;

/** A small tree with one of everything. */
final class SampleTree {
    static final String TEXT = """
            mainmenu "Sample"
            config MODULES
                bool "Modules"
                option modules
                default y
            config NET
                bool "Networking"
            config PORT
                int "Port"
                depends on NET
                range 1 65535
                default 80
            config DRIVER
                tristate "Driver"
                select CRC
                help
                  Talks to the flux capacitor.
            config CRC
                tristate "Checksums"
            choice
                prompt "Colour"
                default GREEN
            config RED
                bool "Red"
            config GREEN
                bool "Green"
            endchoice
            menu "Storage"
            config BASE
                hex "Base address"
                default 0x1000
            config LABEL
                string "Label"
                default "disk"
            config BLOCK
                int "Block size"
                default 4096 if RED
                default 512
            comment "Needs a disk"
            endmenu
            menuconfig DEBUG
                bool "Debugging"
            config TRACE
                bool "Tracing"
                depends on DEBUG
            config SERVER
                bool "Server"
                depends on DEBUG || NET
            config IS_MAINFRAME
                bool
            config TAPE
                bool "Tape drive"
                depends on IS_MAINFRAME
            """;

    private SampleTree() {}
}
