package com.example.tclweb;

import dev.bobbin.backend.Source;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.Tab;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.server.AppServer;
import java.io.IOException;

/** Clicks a button of a TCL-Web app, with no browser and no server. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        App app = App.compile(Source.of("count.tclweb", """
                b more "One more"
                bind more
                  .click
                    incr clicks
                """));
        try (Tab tab = app.open()) {
            tab.send(Event.click("more"));
            tab.send(Event.click("more"));
            System.out.println(tab.get("clicks"));
        }

        try {
            AppServer.of(app).start().close();
        } catch (IllegalStateException withoutJetty) {
            System.out.println(withoutJetty.getMessage());
        }
    }
}
