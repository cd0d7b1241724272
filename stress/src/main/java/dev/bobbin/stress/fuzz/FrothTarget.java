package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.Froth;
import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Froth programs: what parses does the same whether it is evaluated or compiled. */
public final class FrothTarget extends TextTarget<Source> {
    private static final Limits SMALL = Limits.defaults()
            .withFuel(20_000)
            .withMemory(1 << 20)
            .withCallDepth(200)
            .withOutput(1 << 12);
    /** Enough to compile with, and to call the program until its closure has code of its own. */
    private static final Limits AMPLE = Limits.defaults().withFuel(500_000_000).withMemory(64 << 20);

    private static final int HOT_CALLS = 1200;
    private static final Limits HOT = SMALL.withFuel(250_000).withOutput(1 << 20);
    /** What reads the clock, or could make that operator's name. */
    private static final Pattern CLOCK = Pattern.compile("time(?!s)|bench|idTo|operator-table");

    @Override
    public String name() {
        return "froth";
    }

    @Override
    List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(List.of(
                "{ /me /n n 2 < { n } { n 1 - me me! n 2 - me me! + } ?! } /f 6 f f! print ; done\n(a (b))",
                "5 [ 1 + 7 /k ] k [ 1 2 3 ] { dup! * } map! { 2 >= } filter! 0 { - } reduce! stack write",
                "{ /* { * '{ z } \"s\\n\" } } /f 1 f! dup! ! 2 f! open close = . 1 , 2 , snd fst",
                "$ 1 'a : [ 2 ] 'b : dup! keys swap! 'a delete ref deref 3 4 poke 4 peek 'k wrap unwrap intern",
                "3 /y 900 . { /x { x y + } } compile! /g 4 g! open '{ /a a h! } boundness! liveness! slots! #",
                ". $ { 1 2 + [ env # ] } eval! . 1 2 tree-set! tree-keys! 1 '+ arity '* applyOperator"));
        texts.addAll(Checkout.examples(".froth"));
        return texts;
    }

    @Override
    Source parse(Source source) {
        Froth.compile(source, CompileOptions.defaults());
        return source;
    }

    @Override
    void check(Source source) {
        // As a function, since a program's own terms are always evaluated.
        Source called = Source.of(source.name(), "{ " + source.text() + "\n} /main main!");
        Source repeated = Source.of(
                source.name(), "{ " + source.text() + "\n} /main " + HOT_CALLS + " { stack drop! main! } times!");
        String expected = outcome(new Froth(SMALL).setCompiling(false), froth -> froth.run(called));
        if (expected == null || CLOCK.matcher(source.text()).find()) {
            return;
        }
        byte[] file =
                TbcxFile.of(Froth.compile(called, CompileOptions.defaults())).toBytes();
        Program loaded = TbcxFile.read("input.tbcx", file).link(Hosts.none());
        requireSame(expected, outcome(new Froth(AMPLE), froth -> froth.run(loaded)));
        CompileOptions wide = CompileOptions.defaults().withEncoding(Encoding.WIDE);
        String hot = outcome(new Froth(HOT).setCompiling(false), froth -> froth.run(repeated));
        if (hot != null) {
            requireSame(hot, outcome(new Froth(AMPLE).setCompileOptions(wide), froth -> froth.run(repeated)));
        }
    }

    private static void requireSame(String evaluated, @Nullable String compiled) {
        Failure.require(evaluated.equals(compiled), "evaluated: " + evaluated + "\ncompiled: " + compiled);
    }

    /** What it prints, and then its stack or its error; or null if it reaches a limit. */
    private static @Nullable String outcome(Froth froth, Consumer<Froth> run) {
        StringBuilder text = new StringBuilder();
        try {
            run.accept(froth.setOutput(text));
            froth.eval("stack . ,");
            text.append(froth.pop());
        } catch (RunException error) {
            Sandbox.requirePlaced(error);
            text.append(error.reason());
        } catch (LimitException limit) {
            return null;
        }
        return text.toString();
    }
}
