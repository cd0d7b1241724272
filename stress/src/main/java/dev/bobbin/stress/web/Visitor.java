package dev.bobbin.stress.web;

import dev.bobbin.stress.harness.Failure;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.SplittableRandom;
import org.HdrHistogram.Histogram;

/** One tab of the app in {@link Tabs}. It types texts that no other does, clicks, and knows what each must change. */
final class Visitor {
    private record Expected(long sentAt, String start, String echo, String item) {}

    private final int number;
    private final FrameSocket socket;
    private final SplittableRandom random;
    private final ArrayDeque<Expected> expected = new ArrayDeque<>();
    private boolean hasPage;
    private int events;
    private int clicks;
    private String note = "";

    Visitor(int number, FrameSocket socket, SplittableRandom random) {
        this.number = number;
        this.socket = socket;
        this.random = random;
    }

    boolean isWaiting() {
        return !hasPage || !expected.isEmpty();
    }

    void send(long sentAt) throws IOException {
        events++;
        String message;
        String echo;
        String item = "";
        if (note.isEmpty() || random.nextBoolean()) {
            String before = note;
            note = "tab" + number + "-event" + events;
            message = "\"change\",\"note\",0,0,\"" + note + "\",\"" + before + "\"";
            echo = "typed " + note;
        } else {
            message = "\"click\",\"add\",0,0,\"\"";
            item = "[\"items\",\"shown\"," + clicks + ",0,[\"" + note + "\"]]";
            clicks++;
            echo = "click " + clicks + " on " + note;
        }
        expected.addLast(new Expected(
                sentAt,
                "{\"ack\":" + events + ",\"changes\":[",
                "[\"configure\",\"echo\",\"text\",\"" + echo + "\"]",
                item));
        socket.send("[" + events + "," + message + "]");
    }

    void receive(Histogram latencies) throws IOException {
        for (String message : socket.receive()) {
            if (!hasPage) {
                hasPage = message.startsWith("{\"tab\":");
            } else if (!message.equals("{}")) {
                Failure.require(!expected.isEmpty(), this + " was sent what it did not ask for: " + message);
                Expected answer = expected.removeFirst();
                latencies.recordValue(System.nanoTime() - answer.sentAt());
                check(answer, message);
            }
        }
    }

    /** The two changes of a click may come in either order. */
    private void check(Expected answer, String message) {
        String comma = answer.item().isEmpty() ? "" : ",";
        if (!message.equals(answer.start() + answer.item() + comma + answer.echo() + "]}")) {
            Failure.requireEqual(
                    answer.start() + answer.echo() + comma + answer.item() + "]}", message, "the answer to " + this);
        }
    }

    @Override
    public String toString() {
        return "tab " + number;
    }
}
