package dev.bobbin.tclweb.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A message from a page: {@code [number, type, widget, x, y, value]}, and for typing one more, the text before.
 *
 * @param number counts the tab's events from 1, so that a page can send again just those that were lost
 */
record Incoming(long number, Event event, @Nullable String textBefore) {
    /** The message is none that the page's script would send. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        Malformed() {
            super(null, null, false, false);
        }
    }

    static Incoming parse(String message) throws Malformed {
        try (JsonParser json = Outgoing.JSON.createParser(message)) {
            long number = next(next(json, JsonToken.START_ARRAY), JsonToken.VALUE_NUMBER_INT)
                    .getLongValue();
            EventType type = EventType.named(nextText(json));
            String widget = nextText(json);
            int x = next(json, JsonToken.VALUE_NUMBER_INT).getIntValue();
            int y = next(json, JsonToken.VALUE_NUMBER_INT).getIntValue();
            String value = nextText(json);
            String before = null;
            if (json.nextToken() == JsonToken.VALUE_STRING && type == EventType.CHANGE) {
                before = json.getText();
                json.nextToken();
            }
            if (type == null || !json.hasToken(JsonToken.END_ARRAY) || json.nextToken() != null) {
                throw new Malformed();
            }
            return new Incoming(number, new Event(widget, type, x, y, value), before);
        } catch (IOException notJson) {
            throw new Malformed();
        }
    }

    private static String nextText(JsonParser json) throws IOException, Malformed {
        return next(json, JsonToken.VALUE_STRING).getText();
    }

    private static JsonParser next(JsonParser json, JsonToken expected) throws IOException, Malformed {
        if (json.nextToken() != expected) {
            throw new Malformed();
        }
        return json;
    }
}
