/** Tcl 8.6 and 9, compiled to Bobbin. */
module dev.bobbin.tcl {
    requires transitive dev.bobbin.backend;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.tcl;

    provides dev.bobbin.vm.dialect.Dialect with
            dev.bobbin.tcl.runtime.TclDialect;
}
