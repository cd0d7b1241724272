package dev.bobbin.template.client;

import dev.bobbin.template.oracle.Case;
import dev.bobbin.template.oracle.Library;
import dev.bobbin.template.oracle.Outcome;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stringtemplate.v4.AutoIndentWriter;
import org.stringtemplate.v4.DateRenderer;
import org.stringtemplate.v4.NoIndentWriter;
import org.stringtemplate.v4.NumberRenderer;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupDir;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.STGroupString;
import org.stringtemplate.v4.STRawGroupDir;
import org.stringtemplate.v4.STWriter;
import org.stringtemplate.v4.StringRenderer;

/** Renders a {@link Case} as a user of ST4 would. */
public final class CaseRenderer implements Library {
    private static final String HELPERS = Case.resource("helpers.stg");

    @Override
    public Outcome render(Case what, Path folder, Map<String, Object> data, Route route) {
        Recorder errors = new Recorder();
        try {
            Map<String, Object> all = withTemplates(data, errors);
            ST main = instance(what, folder, all.keySet(), route, errors);
            if (main == null) {
                return new Outcome(null, 0, errors.reports, null);
            }
            Map<String, Object> declared = main.getAttributes();
            all.forEach((name, value) -> {
                if (!main.impl.hasFormalArgs || declared != null && declared.containsKey(name)) {
                    main.add(name, value);
                }
            });
            StringWriter text = new StringWriter();
            STWriter out = switch (what.option("writer", "")) {
                case "crlf" -> new AutoIndentWriter(text, "\r\n");
                case "noindent" -> new NoIndentWriter(text);
                default -> new AutoIndentWriter(text);
            };
            int width = Integer.parseInt(what.option("width", "-1"));
            Locale locale = Locale.forLanguageTag(what.option("locale", "en"));
            if (route == Route.UNNAMED && !what.has("writer")) {
                return new Outcome(main.render(locale, width), 0, errors.reports, null);
            }
            out.setLineWidth(width);
            int count = main.write(out, locale);
            return new Outcome(text.toString(), count, errors.reports, null);
        } catch (IOException | RuntimeException | StackOverflowError failure) {
            return new Outcome(null, 0, errors.reports, failure);
        }
    }

    private static ST instance(Case what, Path folder, Set<String> names, Route route, Recorder errors)
            throws IOException {
        String delimiters = what.option("delimiters", "<>");
        char start = delimiters.charAt(0);
        char stop = delimiters.charAt(1);
        STGroup group = switch (what.kind()) {
            case 't' -> new STGroupString("helpers", what.has("delimiters") ? "" : HELPERS, start, stop);
            case 'g' -> new STGroupFile(folder.resolve(Case.MAIN).toString(), start, stop);
            case 'd' -> new STGroupDir(folder.toString(), start, stop);
            default -> new STRawGroupDir(folder.toString(), start, stop);
        };
        group.setListener(errors);
        route.beforeLoading(group);
        group.load();
        if (what.kind() == 't' && route == Route.UNNAMED) {
            return new ST(configure(group, what), what.files().get(Case.MAIN));
        }
        if (what.kind() == 't') {
            group.defineTemplate("main", String.join(",", names), what.files().get(Case.MAIN));
        }
        STGroup loaded = (STGroup) route.afterLoading(group);
        if (loaded != group) {
            errors.reports.clear();
            loaded.setListener(errors);
        }
        return configure(loaded, what).getInstanceOf("main");
    }

    private static STGroup configure(STGroup group, Case what) {
        group.iterateAcrossValues = what.has("values");
        if (what.has("renderers")) {
            group.registerRenderer(String.class, new StringRenderer());
            group.registerRenderer(Number.class, new NumberRenderer());
            group.registerRenderer(Date.class, new DateRenderer());
            group.registerRenderer(Calendar.class, new DateRenderer());
        }
        if (what.has("marking")) {
            group.registerRenderer(
                    String.class, (text, format, locale) -> "‹" + text + (format == null ? "" : format) + "›");
        }
        return group;
    }

    /** Adds the samples that are made of the library's own classes. */
    private static Map<String, Object> withTemplates(Map<String, Object> data, Recorder errors) {
        STGroup other = new STGroupString("own() ::= \"own\"\nforeign() ::= \"<own()> <s>\"");
        other.setListener(errors);
        ST parts =
                new ST("").addAggr("one.{x,y}", 1, 2).addAggr("all.{x,y}", 1, 2).addAggr("all.{x,y}", 3, null);
        Map<String, Object> all = new LinkedHashMap<>(data);
        all.put("template", new ST(other, "<v><s>").add("v", "V"));
        all.put("foreign", other.getInstanceOf("foreign"));
        all.put("aggregate", parts.getAttribute("one"));
        all.put("aggregates", parts.getAttribute("all"));
        return all;
    }
}
