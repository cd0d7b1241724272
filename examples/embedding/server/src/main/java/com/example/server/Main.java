package com.example.server;

import dev.bobbin.backend.Source;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.server.AppServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;

/** Serves a TCL-Web app on loopback, and fetches its page. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        App app = App.compile(Source.of("hello.tclweb", "l hello \"Hello\""));
        try (AppServer server = AppServer.of(app).start();
                InputStream page =
                        server.uri().toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            String html = new String(page.readAllBytes(), StandardCharsets.UTF_8);
            System.out.println(html.substring(html.indexOf("<title>"), html.indexOf("</title>") + 8));
        }
    }
}
