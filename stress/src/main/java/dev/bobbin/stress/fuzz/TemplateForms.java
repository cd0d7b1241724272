package dev.bobbin.stress.fuzz;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupCompiled;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.misc.ErrorBuffer;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.STMessage;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Holds the forms of one group against each other: strict and lenient, compact and wide, from source and saved. */
final class TemplateForms {
    private static final Limits LIMITS = Limits.defaults()
            .withFuel(50_000)
            .withMemory(1 << 20)
            .withCallDepth(40)
            .withOutput(10_000);
    private static final int MOST_TEMPLATES = 12;
    private static final int LINE_WIDTH = 20;

    /** Parameters get these in turn. */
    private static final List<Object> VALUES = List.of(
            Arrays.asList("a", null, List.of("b", 2)),
            "two\nlines <&>",
            new TreeMap<>(Map.of("k", "v", "n", 1)),
            true,
            new int[] {1, 2});

    private TemplateForms() {}

    /**
     * A group that has loaded with no fault. If the text has one, this throws it, once lenient loading has seen it too.
     */
    static STGroup load(Supplier<STGroup> blank, Consumer<STGroup> define) {
        STGroup lenient = blank.get();
        ErrorBuffer faults = new ErrorBuffer();
        lenient.setListener(faults);
        lenient.setCompileOptions(CompileOptions.defaults().withEncoding(Encoding.WIDE));
        define.accept(lenient);
        String reported = faults.toString();
        List<String> outcomes = outcomes(lenient);
        STGroup strict = blank.get();
        strict.setStrict(true);
        try {
            define.accept(strict);
        } catch (CompileException refusal) {
            Failure.require(!reported.isEmpty(), "only strict loading finds " + refusal.getMessage());
            throw refusal;
        }
        Failure.requireEqual("", reported, "what only lenient loading finds");
        strict.setStrict(false);
        Failure.requireEqual(outcomes, outcomes(strict), "compact code beside wide");
        return strict;
    }

    static void check(STGroup group) {
        byte[] file = TbcxFile.of(group.toProgram()).toBytes();
        STGroup saved = new STGroupCompiled(TbcxFile.read("saved", file).link(Hosts.none()));
        for (STGroup form : List.of(group, saved)) {
            form.setEscapeHtml(true);
        }
        Failure.requireEqual(outcomes(group), outcomes(saved), "the saved group");
        group.setStrict(true);
        outcomes(group);
    }

    private static List<String> outcomes(STGroup group) {
        group.setLimits(LIMITS);
        // A getter such as that of a hash code would differ from one render to the next.
        group.setReadableClasses(List.of());
        return group.getTemplateNames().stream()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_TEMPLATES)
                .map(name -> name + ": " + outcome(group, name))
                .toList();
    }

    private static String outcome(STGroup group, String name) {
        List<ErrorType> kinds = new ArrayList<>();
        group.setListener(new ErrorBuffer() {
            @Override
            public void runTimeError(STMessage message) {
                // The data has no code of its own, so nothing but the engine can throw.
                if (message.error == ErrorType.INTERNAL_ERROR) {
                    throw new AssertionError(message.toString());
                }
                kinds.add(message.error);
            }
        });
        ST instance = requireNonNull(group.getInstanceOf(name));
        CompiledST template = instance.impl;
        int turn = 0;
        for (String parameter :
                template.formalArguments == null ? Set.<String>of() : template.formalArguments.keySet()) {
            if (turn < VALUES.size()) {
                instance.add(parameter, VALUES.get(turn++));
            }
        }
        try {
            return instance.render(Locale.ROOT, LINE_WIDTH) + kinds;
        } catch (LimitException | RunException e) {
            Sandbox.requirePlaced(e);
            return e.code().toString();
        }
    }
}
