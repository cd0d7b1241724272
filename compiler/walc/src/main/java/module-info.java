/** Walc: arithmetic formulas, evaluated one at a time or over whole columns. */
module dev.bobbin.walc {
    requires transitive dev.bobbin.backend;
    requires com.fasterxml.jackson.core;
    requires java.scripting;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.walc;

    provides javax.script.ScriptEngineFactory with
            dev.bobbin.walc.script.WalcEngineFactory;
}
