/** TCL-Web: small live apps for the browser, and their server. */
module dev.bobbin.tclweb {
    requires transitive dev.bobbin.backend;
    requires com.fasterxml.jackson.core;
    requires dev.bobbin.tcl;
    requires java.net.http;
    requires static org.eclipse.jetty.server;
    requires static org.eclipse.jetty.websocket.core.server;

    exports dev.bobbin.tclweb;
    exports dev.bobbin.tclweb.page;
    exports dev.bobbin.tclweb.server;

    provides dev.bobbin.vm.dialect.Dialect with
            dev.bobbin.tclweb.runtime.WebDialect;
}
