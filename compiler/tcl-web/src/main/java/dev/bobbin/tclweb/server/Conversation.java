package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.Tab;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Turns a page's messages into events of its {@link Tab}, and the tab's changes into messages. */
final class Conversation {
    /** As many as a page shows. */
    private static final int KEPT_NOTICES = 5;

    private final Tab tab;
    private final Settings settings;

    /** The latest alerts and failures. A snapshot has none that were in a batch, which may have been lost. */
    private final ArrayDeque<Change> notices = new ArrayDeque<>(KEPT_NOTICES);

    private long noticesSent;
    private long eventsTaken;

    Conversation(Tab tab, Settings settings) {
        this.tab = tab;
        this.settings = settings;
    }

    /** The first message of a connection, with the whole page. */
    String greet(String token, long noticesSeen) {
        List<Change> kept = new ArrayList<>(notices);
        int missed = (int) Math.min(Math.max(noticesSent - noticesSeen, 0), kept.size());
        List<Change> changes = new ArrayList<>(kept.subList(kept.size() - missed, kept.size()));
        long before = noticesSent - missed;
        changes.addAll(noted(tab.snapshot()));
        return Outgoing.greeting(token, settings.title(), before, eventsTaken, changes);
    }

    /** Runs an event, and gives what it changed. */
    String answer(Incoming message) throws Incoming.Malformed {
        if (message.number() != eventsTaken + 1) {
            throw new Incoming.Malformed();
        }
        eventsTaken++;
        Event event = message.event();
        String widget = event.widget();
        String before = message.textBefore();
        String present = before == null ? null : tab.valueOf(widget);
        tab.send(
                before == null || present == null
                        ? event
                        : Event.type(widget, Typing.merge(before, event.value(), present)));
        List<Change> changes = noted(tab.changes());
        if (event.type() == EventType.CHANGE || event.type() == EventType.SELECT) {
            // The page has ignored this widget's values since it sent the event, so it must be told how things stand.
            String value = tab.valueOf(widget);
            if (value != null && (before == null || !value.equals(event.value()))) {
                changes = new ArrayList<>(changes);
                changes.add(new Change.Configure(widget, "value", value));
            }
        }
        return Outgoing.batch(eventsTaken, changes);
    }

    /** Runs the blocks of the responses that have come, and gives what they changed. */
    String news() {
        return Outgoing.batch(eventsTaken, noted(tab.changes()));
    }

    /** Any thread may call this. */
    void close() {
        tab.close();
    }

    private List<Change> noted(List<Change> changes) {
        for (Change change : changes) {
            if (change instanceof Change.Failure failure) {
                settings.failures().accept(failure.report());
            } else if (!(change instanceof Change.Alert)) {
                continue;
            }
            if (notices.size() == KEPT_NOTICES) {
                notices.removeFirst();
            }
            notices.addLast(change);
            noticesSent++;
        }
        return changes;
    }
}
