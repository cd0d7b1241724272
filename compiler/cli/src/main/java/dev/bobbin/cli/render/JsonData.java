package dev.bobbin.cli.render;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.walc.json.JsonTokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads attributes from a JSON object. Within it, objects become maps in the order of their keys, and arrays lists. */
public final class JsonData {
    private static final int MOST_LEVELS = 500;

    private final Source source;
    private final JsonTokens tokens;
    private final Map<String, Integer> keyOffsets = new HashMap<>();

    private JsonData(Source source) {
        this.source = source;
        this.tokens = new JsonTokens(source, "data");
    }

    /** The attributes in a source. */
    public static List<Attribute> read(Source source) {
        JsonData data = new JsonData(source);
        if (data.tokens.next() != JsonToken.START_OBJECT) {
            throw data.tokens.error("the data must be a JSON object, whose keys name the attributes");
        }
        Map<String, @Nullable Object> values = data.object(1);
        data.tokens.expectEnd();
        List<Attribute> attributes = new ArrayList<>();
        values.forEach((name, value) ->
                attributes.add(new Attribute(name, value, source.position(requireNonNull(data.keyOffsets.get(name))))));
        return attributes;
    }

    private Map<String, @Nullable Object> object(int level) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        while (tokens.next() != JsonToken.END_OBJECT) {
            int offset = tokens.offset();
            String key = tokens.text();
            if (entries.containsKey(key)) {
                throw source.error(ErrorCode.SYNTAX, offset, "this object has had this key already");
            } else if (level == 1) {
                keyOffsets.put(key, offset);
            }
            entries.put(key, value(tokens.next(), level));
        }
        return entries;
    }

    private List<@Nullable Object> array(int level) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (JsonToken token = tokens.next(); token != JsonToken.END_ARRAY; token = tokens.next()) {
            elements.add(value(token, level));
        }
        return elements;
    }

    private @Nullable Object value(JsonToken token, int level) {
        if (token.isStructStart() && level == MOST_LEVELS) {
            throw source.error(ErrorCode.TOO_LARGE, tokens.offset(), "the data may nest " + MOST_LEVELS + " deep");
        }
        return switch (token) {
            case START_OBJECT -> object(level + 1);
            case START_ARRAY -> array(level + 1);
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> token == JsonToken.VALUE_TRUE;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(tokens.text());
            default -> tokens.text();
        };
    }

    /** How the data spelled a value, if it is one of its numbers; or else null. */
    public static @Nullable String spellingOf(Object value) {
        return value instanceof Numeral number ? number.format(null, Locale.ROOT) : null;
    }
}
