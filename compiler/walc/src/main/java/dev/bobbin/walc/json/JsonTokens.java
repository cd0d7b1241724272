package dev.bobbin.walc.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Jackson's tokens, with offsets into a source and with its errors as Bobbin's. */
public final class JsonTokens {
    // Long sums make deep trees. The limit on a formula's nodes bounds the depth instead.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    // Where a message of Jackson's turns to its own settings.
    private static final List<String> ASIDES = List.of(" (for ", ": enable ", " (not recognized ", " (consider ");

    private final Source source;
    private final String subject;
    private final JsonParser parser;

    /** The tokens of a source, which errors say holds a {@code subject}, such as a tree. */
    public JsonTokens(Source source, String subject) {
        this.subject = subject;
        this.source = source;
        try {
            parser = FACTORY.createParser(source.text().toCharArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The next token of a value that is not finished yet. */
    public JsonToken next() {
        try {
            JsonToken token = parser.nextToken();
            if (token == null) {
                throw source.error(ErrorCode.SYNTAX, 0, "the JSON " + subject + " is empty");
            }
            return token;
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** The text of the current key or number. */
    public String text() {
        try {
            return parser.getText();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** Where the current token starts. */
    public int offset() {
        return offsetOf(parser.currentTokenLocation());
    }

    /** An error at the current token. */
    public CompileException error(String reason) {
        return source.error(ErrorCode.SYNTAX, offset(), reason);
    }

    /** Checks that only white space follows the current token, which is one character long. */
    public void expectEnd() {
        String text = source.text();
        for (int at = offset() + 1; at < text.length(); at++) {
            if (" \t\n".indexOf(text.charAt(at)) < 0) {
                throw source.error(ErrorCode.SYNTAX, at, "unexpected text after the " + subject);
            }
        }
    }

    private CompileException malformed(IOException error) {
        if (!(error instanceof JsonProcessingException malformed)) {
            throw new UncheckedIOException(error);
        }
        String reason = malformed.getOriginalMessage();
        if (reason.startsWith("Unexpected end-of-input")) {
            int end = source.text().stripTrailing().length();
            return source.error(ErrorCode.SYNTAX, end, "the JSON ends before the " + subject + " does");
        }
        for (String aside : ASIDES) {
            int at = reason.indexOf(aside);
            reason = at < 0 ? reason : reason.substring(0, at);
        }
        JsonLocation location = malformed.getLocation();
        int offset = offsetOf(location != null ? location : parser.currentLocation());
        return source.error(ErrorCode.SYNTAX, offset, "not valid JSON: " + reason.replaceAll("\\p{Cc}", "?"));
    }

    private int offsetOf(JsonLocation location) {
        return (int)
                Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
    }
}
