/** What every Bobbin compiler shares: source reading, diagnostics, the emitter and assembly text. */
@SuppressWarnings("module") // The languages are built after this module, so the compiler cannot find them.
module dev.bobbin.backend {
    requires transitive dev.bobbin.vm;
    requires java.scripting;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.backend;
    exports dev.bobbin.backend.script to
            dev.bobbin.froth,
            dev.bobbin.tcl,
            dev.bobbin.walc;
}
