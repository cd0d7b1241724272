package dev.bobbin.stress.web;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** Drives all the tabs from one thread, each at a steady rate whether or not the server keeps up. */
public final class Crowd {
    static final int EVENTS_PER_SECOND = 10;

    private static final long TIMER_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Selector selector;
    private final List<Visitor> visitors = new ArrayList<>();
    private final Histogram latencies = new Histogram(3);

    /** Those of the first tenth of the run, while the server's code is being compiled. */
    private final Histogram early = new Histogram(3);

    private Crowd(Selector selector) {
        this.selector = selector;
    }

    /** Takes the page's URL, the number of tabs, the seconds and a seed. Prints all latencies, and then the later. */
    public static void main(String[] arguments) throws IOException {
        try (Selector selector = Selector.open()) {
            Crowd crowd = new Crowd(selector);
            SplittableRandom random = new SplittableRandom(Long.parseLong(arguments[3]));
            for (int tab = Integer.parseInt(arguments[1]); tab > 0; tab--) {
                FrameSocket socket = new FrameSocket(URI.create(arguments[0]));
                Visitor visitor = new Visitor(tab, socket, random.split());
                socket.register(selector, visitor);
                crowd.visitors.add(visitor);
            }
            crowd.awaitAnswers();
            crowd.sendFor(Integer.parseInt(arguments[2]));
            crowd.awaitAnswers();
            String warm = Figures.latencies(crowd.latencies);
            crowd.latencies.add(crowd.early);
            System.out.println(Figures.latencies(crowd.latencies) + "\n" + warm);
        }
    }

    private void sendFor(int seconds) throws IOException {
        long perSecond = (long) visitors.size() * EVENTS_PER_SECOND;
        long start = System.nanoTime();
        for (long event = 0; event < perSecond * seconds; event++) {
            long due = start + TimeUnit.SECONDS.toNanos(event) / perSecond;
            while (System.nanoTime() - due < 0) {
                receive();
            }
            if (event == perSecond * seconds / 10) {
                early.add(latencies);
                latencies.reset();
            }
            // If this client falls behind by more than its timer explains, that counts as waiting too.
            visitors.get((int) (event % visitors.size())).send(Math.min(System.nanoTime(), due + TIMER_NANOS));
        }
    }

    private void awaitAnswers() throws IOException {
        long start = System.nanoTime();
        for (Visitor visitor : visitors) {
            while (visitor.isWaiting()) {
                Failure.require(System.nanoTime() - start < PATIENCE_NANOS, visitor + " has had no answer");
                receive();
            }
        }
    }

    private void receive() throws IOException {
        selector.select(1);
        for (SelectionKey key : selector.selectedKeys()) {
            ((Visitor) key.attachment()).receive(latencies);
        }
        selector.selectedKeys().clear();
    }
}
