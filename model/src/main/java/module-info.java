/** Only {@code dev.nxconfig.api} is public. The other packages serve the program and may change. */
@SuppressWarnings("module") // The program's module is compiled after this one.
module dev.nxconfig.model {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;

    exports dev.nxconfig.kconfig to
            dev.nxconfig.app;
    exports dev.nxconfig.kconfig.parse to
            dev.nxconfig.app;
    exports dev.nxconfig.config to
            dev.nxconfig.app;
    exports dev.nxconfig.workspace to
            dev.nxconfig.app;
    exports dev.nxconfig.files to
            dev.nxconfig.app;
    exports dev.nxconfig.text to
            dev.nxconfig.app;
    exports dev.nxconfig.diagnostic to
            dev.nxconfig.app;
}
