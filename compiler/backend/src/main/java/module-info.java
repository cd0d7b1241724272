/** What every Bobbin compiler shares: source reading, diagnostics, the emitter and assembly text. */
module dev.bobbin.backend {
    requires transitive dev.bobbin.vm;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.backend;
}
