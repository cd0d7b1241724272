module com.example.server {
    requires dev.bobbin.tclweb;
    requires org.eclipse.jetty.websocket.core.server;
}
