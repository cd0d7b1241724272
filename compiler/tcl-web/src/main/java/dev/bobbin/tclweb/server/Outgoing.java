package dev.bobbin.tclweb.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.tclweb.page.Shape;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the messages to a page. Each is a JSON object, and each change an array that starts with its kind. */
final class Outgoing {
    static final JsonFactory JSON = new JsonFactory();
    static final String HEARTBEAT = "{}";

    private Outgoing() {}

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** As {@link #batch}, for an empty page. {@code notices} counts the alerts and failures before those in it. */
    static String greeting(String token, String title, long notices, long eventsTaken, List<Change> changes) {
        return object(json -> {
            json.writeStringField("tab", token);
            json.writeStringField("title", title);
            json.writeNumberField("seen", notices);
            writeBatch(json, eventsTaken, changes);
        });
    }

    /** What has changed, now that the page's events up to number {@code eventsTaken} have run. */
    static String batch(long eventsTaken, List<Change> changes) {
        return object(json -> writeBatch(json, eventsTaken, changes));
    }

    static String error(String report) {
        return object(json -> json.writeStringField("error", report));
    }

    private static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void writeBatch(JsonGenerator json, long eventsTaken, List<Change> changes) throws IOException {
        json.writeNumberField("ack", eventsTaken);
        json.writeArrayFieldStart("changes");
        for (Change change : changes) {
            json.writeStartArray();
            write(json, change);
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Change change) throws IOException {
        if (change instanceof Change.Configure it) {
            words(json, "configure", it.widget(), it.option(), it.value());
        } else if (change instanceof Change.Create it) {
            words(json, "create", it.widget(), lower(it.type()));
            json.writeString(it.parent());
        } else if (change instanceof Change.Remove it) {
            words(json, "remove", it.widget());
        } else if (change instanceof Change.Layout it) {
            words(json, it.isGrid() ? "grid" : "pack", it.widget());
            json.writeStartObject();
            for (Map.Entry<String, String> option : it.options().entrySet()) {
                json.writeStringField(option.getKey(), option.getValue());
            }
            json.writeEndObject();
        } else if (change instanceof Change.Listen it) {
            words(json, "listen", it.widget());
            array(json, it.events().stream().map(EventType::word).toList());
        } else if (change instanceof Change.Items it) {
            words(json, "items", it.widget());
            json.writeNumber(it.from());
            json.writeNumber(it.removed());
            array(json, it.inserted());
        } else if (change instanceof Change.Clear it) {
            words(json, "clear", it.widget());
        } else if (change instanceof Change.Draw it) {
            words(json, "draw", it.widget());
            json.writeStartArray();
            for (Shape shape : it.shapes()) {
                write(json, shape);
            }
            json.writeEndArray();
        } else if (change instanceof Change.Alert it) {
            words(json, "alert", it.text());
        } else if (change instanceof Change.Failure it) {
            words(json, "failure", it.report());
        } else {
            throw new IllegalArgumentException("no message for " + change);
        }
    }

    private static void write(JsonGenerator json, Shape shape) throws IOException {
        json.writeStartArray();
        words(json, lower(shape.kind()), shape.fill(), shape.stroke());
        for (double number : new double[] {shape.width(), shape.x1(), shape.y1(), shape.x2(), shape.y2()}) {
            json.writeNumber(number);
        }
        json.writeEndArray();
    }

    private static void array(JsonGenerator json, List<String> texts) throws IOException {
        json.writeStartArray();
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private static void words(JsonGenerator json, String... words) throws IOException {
        for (String word : words) {
            json.writeString(word);
        }
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
