/** Froth: a stack language with closures, its library and its compiler. */
module dev.bobbin.froth {
    requires transitive dev.bobbin.backend;
    requires java.scripting;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.froth;

    provides dev.bobbin.vm.dialect.Dialect with
            dev.bobbin.froth.runtime.FrothDialect;
    provides javax.script.ScriptEngineFactory with
            dev.bobbin.froth.FrothEngine.Factory;
}
