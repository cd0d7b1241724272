package dev.bobbin.jmh.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupString;
import gg.jte.CodeResolver;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What renders a page to a new string. Each loads its templates once, and none escapes values. */
public enum Renderer implements Engine<Page> {
    BOBBIN,
    ST4,
    JTE,
    JAVA;

    /** The pages that it can render. JTE neither indents nor wraps. */
    public List<Page> pages() {
        return this == JTE ? List.of(Page.TABLE, Page.MESSAGE) : List.of(Page.values());
    }

    @Override
    public Work prepare(Page page) {
        String[] names = new TreeSet<>(page.attributes.keySet()).toArray(String[]::new);
        Object[] values = Arrays.stream(names).map(page.attributes::get).toArray();
        return new Text(
                switch (this) {
                    case BOBBIN -> bobbin(page, names, values);
                    case ST4 -> st4(page, names, values);
                    case JTE -> jte(page);
                    case JAVA -> HandWritten.of(page);
                });
    }

    private static Supplier<String> bobbin(Page page, String[] names, Object[] values) {
        STGroup group = new STGroupString(page.source(".stg"));
        return () -> {
            ST instance = requireNonNull(group.getInstanceOf(page.template));
            for (int i = 0; i < names.length; i++) {
                instance.add(names[i], values[i]);
            }
            return instance.render(page.lineWidth);
        };
    }

    private static Supplier<String> st4(Page page, String[] names, Object[] values) {
        org.stringtemplate.v4.STGroup group = new org.stringtemplate.v4.STGroupString(page.source(".stg"));
        return () -> {
            org.stringtemplate.v4.ST instance = group.getInstanceOf(page.template);
            for (int i = 0; i < names.length; i++) {
                instance.add(names[i], values[i]);
            }
            return instance.render(page.lineWidth);
        };
    }

    /** Precompiled, as JTE advises for production, so that a render looks for no change in the source. */
    private static Supplier<String> jte(Page page) {
        String file = page.id() + ".jte";
        Path classes = scratchFolder();
        TemplateEngine.create(new OneFile(file, page.source(".jte")), classes, ContentType.Plain)
                .precompileAll();
        TemplateEngine engine = TemplateEngine.createPrecompiled(
                classes, ContentType.Plain, Renderer.class.getClassLoader(), "gg.jte.generated.ondemand");
        int capacity = HandWritten.of(page).get().length();
        Supplier<String> render = () -> {
            StringOutput out = new StringOutput(capacity);
            engine.render(file, page.attributes, out);
            return out.toString();
        };
        engine.prepareForRendering(file);
        delete(classes);
        return render;
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("bobbin-jte");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record OneFile(String name, String text) implements CodeResolver {
        @Override
        public String resolve(String wanted) {
            return text;
        }

        @Override
        public long getLastModified(String wanted) {
            return 0;
        }

        @Override
        public List<String> resolveAllTemplateNames() {
            return List.of(name);
        }
    }
}
