/** Tcl 8.6 and 9, compiled to Bobbin. */
@SuppressWarnings("module") // TCL-Web is built after this module, so the compiler cannot find it.
module dev.bobbin.tcl {
    requires transitive dev.bobbin.backend;
    requires java.scripting;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.tcl;
    exports dev.bobbin.tcl.codegen to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.clock to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.dict to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.format to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.list to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.regexp to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.commands.string to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.math to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.runtime to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.syntax to
            dev.bobbin.tclweb;
    exports dev.bobbin.tcl.value to
            dev.bobbin.tclweb;

    provides dev.bobbin.vm.dialect.Dialect with
            dev.bobbin.tcl.runtime.TclDialect;
    provides javax.script.ScriptEngineFactory with
            dev.bobbin.tcl.TclEngine.Factory;
}
