package dev.bobbin.template.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.syntax.Definitions.Formal;
import dev.bobbin.template.syntax.Definitions.Value;
import dev.bobbin.vm.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a group file. A definition with a syntax error is reported and skipped. */
public final class GroupParser {
    private final Source source;
    private final Definitions into;
    private final GroupScanner in;

    private GroupParser(Source source, Definitions into) {
        this.source = source;
        this.into = into;
        this.in = new GroupScanner(source, into);
    }

    /** Reads a whole group, or the one definition of a template file. */
    public static void parse(Source source, Definitions into) {
        GroupParser parser = new GroupParser(source, into);
        parser.attempt(parser::heading);
        while (!parser.in.atEnd()) {
            parser.attempt(parser::definition);
        }
    }

    /** The name of the template whose definition a source starts with; or null if it starts with something else. */
    public static @Nullable String firstDefinedIn(Source source) {
        GroupScanner in = new GroupScanner(source, problem -> {});
        String name = in.seesName() ? in.name("a name") : null;
        if (name == null || !in.accept("(")) {
            return null;
        }
        while (in.seesName()) {
            in.name("a parameter");
            if (in.accept("=")) {
                // A default may hold any text.
                return source.text().indexOf("::=", in.offset()) >= 0 ? name : null;
            }
            in.accept(",");
        }
        in.accept(")");
        return in.sees("::=") ? name : null;
    }

    private void attempt(Runnable part) {
        int start = in.offset();
        try {
            part.run();
        } catch (SyntaxError e) {
            in.report(e);
            in.skipToDefinition(start);
        }
    }

    private void heading() {
        if (acceptKeyword("group")) {
            do {
                in.name("a name");
            } while (in.accept(":") || in.accept(",") || in.acceptWord("implements"));
            in.assume(";");
        }
        if (acceptKeyword("delimiters")) {
            int start = delimiter();
            in.assume(",");
            int stop = delimiter();
            if (start >= 0 && stop >= 0) {
                into.setDelimiters(new Delimiters((char) start, (char) stop));
            }
        }
        while (acceptKeyword("import")) {
            into.importFrom(here(), in.string().text());
        }
    }

    /** A template may have the name of a keyword. */
    private boolean acceptKeyword(String word) {
        int start = in.offset();
        if (in.acceptWord(word) && !in.sees("(") && !in.sees("::=")) {
            return true;
        }
        in.moveTo(start);
        return false;
    }

    private int delimiter() {
        Position at = here();
        String text = in.string().text();
        if (text.isEmpty() || Delimiters.isReserved(text.charAt(0))) {
            into.report(ErrorType.UNSUPPORTED_DELIMITER, at, text.isEmpty() ? "" : text.substring(0, 1));
            return -1;
        }
        return text.charAt(0);
    }

    private void definition() {
        Position at = here();
        if (in.accept("@")) {
            String template = in.name("the name of a template");
            in.expect(".");
            String region = in.name("the name of a region");
            in.expect("(");
            in.assume(")");
            into.region(at, template, region, body().trimmed());
            return;
        }
        String name = in.name("a definition");
        if (in.accept("(")) {
            List<Formal> parameters = in.sees(")") ? List.of() : parameters();
            in.expect(")");
            into.template(at, name, parameters, body().trimmed());
            return;
        }
        in.expect("::=");
        if (in.accept("[")) {
            into.dictionary(at, name, entries());
        } else {
            into.alias(at, name, in.name("a dictionary or the name of a template"));
        }
    }

    /** As in StringTemplate, a template whose body is missing is reported and defined as empty. */
    private Passage body() {
        if (!in.sees("<") && !in.sees("\"")) {
            in.expect("::=");
        } else {
            in.assume("::=");
        }
        try {
            if (in.sees("<<")) {
                return in.block();
            } else if (in.sees("<%")) {
                return in.flatBlock();
            } else if (in.sees("\"")) {
                return in.string();
            }
        } catch (SyntaxError unterminated) {
            in.report(unterminated);
            return in.nothing();
        }
        if (in.sees("{")) {
            throw in.missing("template");
        }
        in.report(in.missing("template"));
        return in.nothing();
    }

    /** After an error, those before it. */
    private List<Formal> parameters() {
        Map<String, Formal> parameters = new LinkedHashMap<>();
        try {
            addParameters(parameters);
        } catch (SyntaxError e) {
            if (!in.skipToParenthesis()) {
                throw e;
            }
            in.report(e);
        }
        return List.copyOf(parameters.values());
    }

    private void addParameters(Map<String, Formal> parameters) {
        boolean anyOptional = false;
        do {
            Position at = here();
            String name = in.name("a parameter");
            if (!in.sees("=") && !in.sees(",") && !in.sees(")")) {
                throw in.missing("')'");
            }
            Value fallback = in.accept("=") ? value("a default value") : null;
            if (fallback == null && anyOptional) {
                into.report(ErrorType.REQUIRED_PARAMETER_AFTER_OPTIONAL, at, name);
            }
            anyOptional |= fallback != null;
            if (parameters.putIfAbsent(name, new Formal(name, fallback)) != null) {
                into.report(ErrorType.PARAMETER_REDEFINITION, at, name);
            }
        } while (in.accept(","));
    }

    /** After an error, those before it. */
    private Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        attempt(() -> addEntries(entries));
        return entries;
    }

    private void addEntries(Map<String, Value> entries) {
        boolean isDefault;
        do {
            isDefault = in.acceptWord(STGroup.DEFAULT_KEY);
            if (!isDefault && !in.sees("\"")) {
                throw in.missing("dictionary entry");
            }
            String key = isDefault ? STGroup.DEFAULT_KEY : entryText();
            in.assume(":");
            entries.put(key, entryValue());
        } while (!isDefault && in.accept(","));
        in.expect("]");
    }

    /** StringTemplate spells out the control characters of a dictionary's strings. */
    private String entryText() {
        return in.string().text().replace("\t", "\\t").replace("\n", "\\n");
    }

    private Value entryValue() {
        if (in.sees("<<")) {
            return new Definitions.Code(in.block());
        } else if (in.sees("<%")) {
            return new Definitions.Code(in.flatBlock());
        } else if (in.sees("\"")) {
            return new Definitions.Plain(entryText());
        }
        return in.acceptWord(STGroup.DICT_KEY) ? new Definitions.Plain(STGroup.DICT_KEY) : value("value for key");
    }

    private Value value(String what) {
        if (in.sees("\"")) {
            return new Definitions.Plain(in.string().text());
        } else if (in.sees("{")) {
            return new Definitions.Code(in.braces(into.delimiters()));
        } else if (in.acceptWord("true")) {
            return new Definitions.Plain(true);
        } else if (in.acceptWord("false")) {
            return new Definitions.Plain(false);
        } else if (in.accept("[")) {
            in.expect("]");
            return new Definitions.Plain(List.of());
        }
        throw in.missing(what);
    }

    private Position here() {
        return source.position(in.offset());
    }
}
