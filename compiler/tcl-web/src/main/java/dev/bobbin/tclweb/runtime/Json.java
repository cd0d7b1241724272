package dev.bobbin.tclweb.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reaches into JSON texts, dictionaries and lists. An array is read as a list, and null as empty. An object within
 * stays JSON text, so that it can be told from a list when it is read in turn.
 */
final class Json {
    private static final int MOST_NESTING = 100;
    private static final int BYTES_PER_TOKEN = 96;
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");
    private static final Pattern OBJECT_START = Pattern.compile("\\s*+\\{\\s*+(\"|}\\s*+$)");
    private static final Pattern ARRAY_START = Pattern.compile("\\s*+\\[");
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .build())
            .build();

    private final String text;
    private final JsonParser parser;
    private long tokens;

    /** What a text was read as, for it to remember. */
    private record Parsed(Value value) implements Sized {
        @Override
        public long ownBytes() {
            return Long.BYTES;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            visitor.accept(value);
        }
    }

    private Json(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    static Command find(String subcommand) {
        return subcommand.equals("parse") ? Json::parse : Json::extract;
    }

    private static Value parse(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "text");
        return read(words[1]);
    }

    private static Value extract(Interp in, Value[] words) {
        if (words.length != 4 || !words[2].is("from")) {
            throw TclError.usage(words, "key from value");
        }
        String key = words[1].text();
        Value whole = structureOf(words[3]);
        if (whole instanceof Text
                && !whole.isEmpty()
                && !OBJECT_START.matcher(firstOf(whole)).lookingAt()) {
            // It is no list of objects, so the likeliest fault is a response that is not JSON.
            read(whole);
        }
        return whole instanceof TclDict object ? member(object, key) : column(whole.asList(), key);
    }

    private static String firstOf(Value list) {
        return list.text().startsWith("{") ? list.text().substring(1) : "";
    }

    /** What {@code $value.key} gives: an item by its index, or else what {@code json extract} or a dictionary has. */
    static Value field(Value value, String key) {
        Value whole = structureOf(value);
        if (whole instanceof TclDict object) {
            return member(object, key);
        }
        TclList list = whole.asList();
        if (INDEX.matcher(key).matches()) {
            int index = Integer.parseInt(key);
            return index < list.size() ? list.get(index) : Text.EMPTY;
        } else if (!list.isEmpty() && startsWith(OBJECT_START, list.get(0))) {
            return column(list, key);
        } else if (list.size() % 2 != 0) {
            throw new TclError("there is no field '" + key + "' in '" + value + "'; to end a name, write {name}");
        }
        return member(whole.asDict(), key);
    }

    /** A list, or a JSON array as one. No list that Tcl writes starts with a bracket. */
    static TclList asList(Value value) {
        if (startsWith(ARRAY_START, value)) {
            try {
                return read(value).asList();
            } catch (TclError notJson) {
                return value.asList();
            }
        }
        return value.asList();
    }

    private static Value structureOf(Value value) {
        return startsWith(OBJECT_START, value) || startsWith(ARRAY_START, value) ? read(value) : value;
    }

    private static boolean startsWith(Pattern start, Value value) {
        if (!(value instanceof Text) || value.isEmpty()) {
            return false;
        }
        char first = value.text().charAt(0);
        if (first != '[' && first != '{' && !Character.isWhitespace(first)) {
            return false;
        }
        Ambient.charge(
                first == '[' || value.form(Parsed.class) != null
                        ? 0
                        : value.text().length() / 64,
                0);
        return start.matcher(value.text()).lookingAt();
    }

    private static Value member(TclDict object, String key) {
        Value member = object.get(key);
        if (member == null) {
            throw missing(key, object);
        }
        return member;
    }

    /** An object that lacks the field gives an empty item, so that two columns line up; but one must have it. */
    private static Value column(TclList objects, String key) {
        ListBuilder column = new ListBuilder();
        TclDict last = null;
        boolean isFound = false;
        for (Value item : objects) {
            last = structureOf(item).asDict();
            Value member = last.get(key);
            isFound |= member != null;
            column.add(member != null ? member : Text.EMPTY);
        }
        if (last != null && !isFound) {
            throw missing(key, last);
        }
        return column.toList();
    }

    private static TclError missing(String key, TclDict object) {
        List<String> keys = new ArrayList<>();
        TclList pairs = object.asList();
        for (int i = 0; i < pairs.size(); i += 2) {
            keys.add(pairs.get(i).text());
        }
        return new TclError("there is no field '" + key + "'" + Session.hint(key, keys));
    }

    /** A dictionary for an object, a list for an array, and otherwise a text. */
    private static Value read(Value source) {
        Parsed known = source.form(Parsed.class);
        if (known != null) {
            return known.value;
        }
        String text = source.text();
        Ambient.charge(Session.ENTRY_BYTES + (long) text.length(), 4L * text.length());
        try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
            Json reader = new Json(text, parser);
            Value value = reader.next() == JsonToken.START_OBJECT ? reader.object() : reader.item();
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the value");
            }
            return source.remember(new Parsed(value)).value;
        } catch (StreamConstraintsException tooLarge) {
            throw new TclError("this JSON nests more than " + MOST_NESTING + " deep, or has too long a number or name");
        } catch (IOException malformed) {
            JsonLocation place = malformed instanceof JsonParseException fault ? fault.getLocation() : null;
            throw new TclError(Spelling.quote(text.strip()) + " is not JSON"
                    + (place == null ? "" : ": see its line " + place.getLineNr() + ", column " + place.getColumnNr()));
        }
    }

    private JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        if (token == null) {
            throw new JsonParseException(parser, "the text ends early");
        }
        // Nothing holds the result yet, so it pays for all of it each time that it has doubled.
        tokens++;
        Ambient.charge(0, Long.bitCount(tokens) == 1 ? 2 * tokens * BYTES_PER_TOKEN : 0);
        return token;
    }

    private Value object() throws IOException {
        ListBuilder pairs = new ListBuilder();
        while (next() != JsonToken.END_OBJECT) {
            pairs.add(parser.currentName());
            next();
            pairs.add(item());
        }
        return TclDict.ofPairs(pairs.toList());
    }

    private Value item() throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            int start = (int) parser.currentTokenLocation().getCharOffset();
            parser.skipChildren();
            return Value.of(text.substring(start, (int) parser.currentLocation().getCharOffset()));
        } else if (token == JsonToken.START_ARRAY) {
            ListBuilder items = new ListBuilder();
            while (next() != JsonToken.END_ARRAY) {
                items.add(item());
            }
            return items.toList();
        }
        return token == JsonToken.VALUE_NULL ? Text.EMPTY : Value.of(parser.getText());
    }
}
