package dev.bobbin.cli.render;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Spelling;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.template.NumberRenderer;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupDir;
import dev.bobbin.template.StringRenderer;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Renders one template of a group.
 *
 * @param file what the user calls the group
 * @param warnings where faults go, or null if the first ends the render
 */
public record Rendering(
        STGroup group, String file, @Nullable Warnings warnings) {
    private static final int MOST_LISTED = 12;

    /** The text of the template {@code name}; or if that is null, of the one that the user must mean. */
    public String text(@Nullable String name, Collection<Attribute> attributes, int lineWidth) {
        ST instance = name != null ? named(name) : obvious();
        group.registerRenderer(String.class, new StringRenderer());
        group.registerRenderer(Number.class, new NumberRenderer());
        group.registerRenderer(Numeral.class, Numeral::format);
        if (!instance.impl.hasFormalArgs) {
            instance = declaring(attributes, instance.impl);
        }
        Set<String> declared =
                instance.impl.formalArguments == null ? Set.of() : instance.impl.formalArguments.keySet();
        for (Attribute attribute : attributes) {
            if (declared.contains(attribute.name())) {
                instance.add(attribute.name(), attribute.value());
            } else {
                refuse(attribute, instance, declared);
            }
        }
        return instance.render(Locale.ROOT, lineWidth);
    }

    /** All at once, since each name that is new to an instance has it copy the others. */
    private ST declaring(Collection<Attribute> attributes, CompiledST template) {
        CompiledST own = template.clone();
        attributes.forEach(attribute -> own.addArg(new FormalArgument(attribute.name())));
        return group.createStringTemplate(own);
    }

    private void refuse(Attribute attribute, ST instance, Set<String> declared) {
        String name = attribute.name();
        String reason = "template " + instance.getName() + " has no attribute " + Spelling.quote(name)
                + Spelling.hint(name, declared);
        CompileException error = new CompileException(ErrorCode.UNKNOWN_NAME, reason, attribute.position());
        if (warnings == null) {
            throw error;
        }
        warnings.warn(String.valueOf(error.getMessage()));
    }

    private ST named(String name) {
        ST instance = group.getInstanceOf(name);
        if (instance == null) {
            throw Failure.cannot("render", file, "no such template: " + name + Spelling.hint(name, names()));
        }
        return instance;
    }

    private ST obvious() {
        for (String name : List.of(group.getName().replaceFirst("\\.st$", ""), "main")) {
            ST instance = group.getInstanceOf(name);
            if (instance != null) {
                return instance;
            }
        }
        List<String> names = names();
        if (names.size() == 1) {
            return named(names.get(0));
        } else if (names.isEmpty()) {
            throw Failure.cannot("render", file, "it defines no template");
        }
        String some = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
        throw Failure.usage("say which template of " + file + " to render: " + some
                + (names.size() > MOST_LISTED ? ", and more" : ""));
    }

    /** Those that the user wrote, without subtemplates and regions. */
    private List<String> names() {
        if (group instanceof STGroupDir) {
            // A folder knows only the templates that it has read.
            group.toProgram();
        }
        return group.getTemplateNames().stream()
                .filter(name -> {
                    CompiledST template = requireNonNull(group.rawGetTemplate(name));
                    return !template.isAnonSubtemplate && !template.isRegion;
                })
                .map(name -> name.substring(1))
                .sorted()
                .toList();
    }
}
