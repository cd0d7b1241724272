package dev.bobbin.jmh.web;

import dev.bobbin.backend.Source;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.Tab;
import dev.bobbin.tclweb.page.Event;

/** Opens a tab, fills a basket in it, and gives the total that the app works out. */
public final class Shopper implements Work {
    private static final int ITEMS = 40;

    private final App app = App.compile(Source.of("basket.tclweb", Resources.read("web/basket.tclweb")));

    @Override
    public double run() {
        try (Tab tab = app.open()) {
            for (int price = 1; price <= ITEMS; price++) {
                tab.send(Event.type("price", String.valueOf(price)));
                tab.send(Event.click("add"));
                tab.changes();
            }
            return Double.parseDouble(String.valueOf(tab.get("total")));
        }
    }
}
