package dev.bobbin.cli.command;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.Run;
import dev.bobbin.cli.render.Attribute;
import dev.bobbin.cli.render.JsonData;
import dev.bobbin.cli.render.Rendering;
import dev.bobbin.cli.render.Warnings;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Renders a template, with data from JSON.", sortOptions = false, abbreviateSynopsis = true)
final class RenderCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .st, .stg or .tbcx file, a folder, or - for standard input.")
    private String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TEMPLATE",
            description = "Default: the one named after FILE, or main, or the only one.")
    private @Nullable String template;

    @Option(
            names = "--data",
            paramLabel = "JSON_FILE",
            description = "An object whose keys are the attributes, or - for standard input.")
    private @Nullable String data;

    @Option(names = "--lenient", description = "Warns of faults and goes on. By default the first ends the render.")
    private boolean lenient;

    @Option(names = "--escape-html", description = "Escapes every value once, and leaves the template's own text.")
    private boolean escapesHtml;

    @Option(names = "--width", paramLabel = "N", description = "The column at which the wrap option breaks lines.")
    private @Nullable Integer width;

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    int execute(Environment environment) {
        if (file.equals("-") && file.equals(data)) {
            throw Failure.usage("standard input can hold the template or the data, but not both");
        } else if (width != null && width < 1) {
            throw Failure.usage("--width is at least 1");
        }
        Run run = running.toRun(STGroup.defaultGroup.getLimits(), List.of(), source.charset(), environment);
        Warnings warnings = lenient ? new Warnings(environment) : null;
        return source.withFile(file, environment, (kind, input, options) -> {
            STGroup group = kind.templates(input, options, warnings);
            group.setLimits(run.limits());
            group.setEscapeHtml(escapesHtml);
            group.setReadableClasses(run.sandbox() ? List.of() : null);
            Rendering rendering = new Rendering(group, input.name(), warnings);
            try {
                run.out().append(rendering.text(template, attributes(run), width == null ? STWriter.NO_WRAP : width));
            } catch (UncheckedIOException unreadable) {
                throw unreadable.getCause();
            }
        });
    }

    private Collection<Attribute> attributes(Run run) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        if (data != null) {
            try {
                Source json =
                        Input.named(data, source.charset(), run.environment()).source();
                JsonData.read(json).forEach(attribute -> attributes.put(attribute.name(), attribute));
            } catch (IOException unreadable) {
                throw Failure.cannot("read", data, unreadable);
            }
        }
        run.bindings().named().forEach((name, value) -> attributes.put(name, new Attribute(name, value, null)));
        return attributes.values();
    }
}
