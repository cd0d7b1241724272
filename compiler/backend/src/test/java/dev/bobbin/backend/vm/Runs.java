package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.dialect.Dialect;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs assembly text in every {@link Variant}. In the texts, {@code /} stands for a line end. */
final class Runs {
    private Runs() {}

    /** The outcome that all variants must share. */
    static Outcome agreed(Function<Variant, Outcome> run, String what) {
        List<Outcome> outcomes = Stream.of(Variant.values()).map(run).toList();
        for (Variant variant : Variant.values()) {
            assertEquals(outcomes.get(0), outcomes.get(variant.ordinal()), () -> variant + " differs on\n" + what);
        }
        return outcomes.get(0);
    }

    static Outcome outcome(String text, Hosts hosts, Limits limits) {
        return agreed(variant -> Outcome.of(new Vm(limits).load(link(variant, text, hosts))), text);
    }

    static Outcome outcome(String text, Limits limits) {
        return outcome(text, Hosts.standard(), limits);
    }

    static String result(String text) {
        return outcome(text, Limits.defaults()).result();
    }

    static Program link(Variant variant, String text, Hosts hosts) {
        return variant.link(lines(text), Dialect.CORE, hosts);
    }

    static Program link(String text) {
        return link(Variant.COMPACT_FUSED, text, Hosts.standard());
    }

    static String lines(String text) {
        return text.replace('/', '\n');
    }
}
