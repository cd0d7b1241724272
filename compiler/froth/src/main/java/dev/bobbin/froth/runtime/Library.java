package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.froth.analysis.Boundness;
import dev.bobbin.froth.analysis.Liveness;
import dev.bobbin.froth.analysis.Slots;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Parser;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the library's environment. It runs and compiles nothing: each word is a closure over those before it. */
final class Library {
    static final String NAME = "<library>";
    static final Source SOURCE = read();

    private static final String PRIVATE = "-impl";

    /** The words that write or list the original's numeric code. */
    private static final String WORD_CODE =
            "emit-at emit-all-at emit-op emit-push-int emit-push-string disasm disasm-one"
                    + " reify-value reify-cons reify-array reify-map reify-closure reify-term reify-pool";

    private static final String INSTRUCTIONS = "abort push-int op return push-string push-context pop-unused push-local"
            + " pop-local enter-frame leave-frame start-array end-array call save-return-ptr restore-return-ptr"
            + " save-context-ptr restore-context-ptr tail-call push-quoted-apply";

    private final Engine engine;
    private FrothMap words = FrothMap.EMPTY;

    /** The words that are written in Java. A table and a switch load faster than a lambda for each. */
    private enum Native {
        PREFLIGHT(1),
        MAKE_NODE(1),
        NEW_NODE(1),
        NEW_IDENTIFIER_NODE(1),
        NEW_BINDER_NODE(1),
        NEW_LITERAL_NODE(1),
        NEW_APPLY_NODE(1),
        NEW_FUNCTION_NODE(1),
        NEW_GENERATOR_NODE(1),
        NEW_QUOTE_NODE(1),
        BOUNDNESS(1),
        LIVENESS(1),
        SLOTS(1),
        CODEGEN(2),
        COMPILE_FUNC(2),
        COMPILE_CLOSURE_IMPL(1),
        TREE_GET(2),
        TREE_SET(3);

        final int arity;

        Native(int arity) {
            this.arity = arity;
        }
    }

    /** Runs a word that is written in Java; or for null, refuses one that is about numeric code. */
    private record Action(Engine engine, @Nullable Native word, String name) implements Consumer<Machine> {
        @Override
        public void accept(Machine machine) {
            if (word == null) {
                throw new RunException(
                        ErrorCode.NO_SUCH_FORM,
                        name + ": numeric word code is not supported; compile a closure with compile");
            }
            int pooled = engine.stores.pool.size();
            try {
                run(word, new CompilerWords(engine, machine));
            } catch (BobbinException failed) {
                // Compiling pools each function that it meets, and one that fails must change nothing.
                engine.stores.pool.truncate(pooled);
                throw failed;
            }
        }

        private static void run(Native word, CompilerWords compiler) {
            switch (word) {
                case PREFLIGHT -> compiler.preflight();
                case MAKE_NODE -> compiler.makeNode();
                case NEW_NODE -> compiler.newNode(null);
                case BOUNDNESS -> compiler.pass(Boundness::run);
                case LIVENESS -> compiler.pass(Liveness::run);
                case SLOTS -> compiler.pass(Slots::run);
                case CODEGEN -> compiler.codegen();
                case COMPILE_FUNC -> compiler.compileFunction();
                case COMPILE_CLOSURE_IMPL -> compiler.compileClosure();
                case TREE_GET -> compiler.treeGet();
                case TREE_SET -> compiler.treeSet();
                default -> compiler.newNode(Term.Kind.valueOf(word.name().split("_", -1)[1]));
            }
        }
    }

    private Library(Engine engine) {
        this.engine = engine;
    }

    private static Source read() {
        try (InputStream in = requireNonNull(Library.class.getResourceAsStream("library.froth"))) {
            return Source.read(NAME, in, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean holds(Term term) {
        return SOURCE.equals(term.source);
    }

    static Env load(Engine engine) {
        Library library = new Library(engine);
        for (Native word : Native.values()) {
            library.addNative(word.name().toLowerCase(Locale.ROOT).replace('_', '-'), word);
        }
        for (String name : WORD_CODE.split(" ", -1)) {
            library.addNative(name, null);
        }
        Term[] terms = Parser.parse(SOURCE, engine.symbols).body;
        for (int i = 0; i < terms.length; i += 2) {
            library.words =
                    library.words.with(terms[i + 1].symbol(), new FrothClosure(terms[i], Env.of(library.words), true));
        }
        library.addTables();
        for (FrothMap.Entry word : library.words.entries()) {
            library.words = word.key().text.endsWith(PRIVATE) ? library.words.without(word.key()) : library.words;
        }
        return Env.of(library.words);
    }

    private void addNative(String name, @Nullable Native word) {
        String shown = name.replace("-closure" + PRIVATE, "");
        Symbol operator = Symbol.hidden(
                shown, new Symbol.Extension(word == null ? 0 : word.arity, new Action(engine, word, name)));
        Term function = Term.of(Term.Kind.FUNCTION, SOURCE, 0, Term.named(Term.Kind.IDENTIFIER, operator, SOURCE, 0));
        add(name, new FrothClosure(function, Env.EMPTY, true));
    }

    private void addTables() {
        FrothMap operators = FrothMap.EMPTY;
        for (Operator operator : Operator.ALL) {
            operators = operators.with(engine.symbols.of(operator.text), (long) operator.number());
        }
        FrothMap instructions = FrothMap.EMPTY;
        for (String name : INSTRUCTIONS.split(" ", -1)) {
            instructions = instructions.with(engine.symbols.of(name), (long) instructions.size());
        }
        add("operator-table", operators);
        add("instruction-table", instructions);
        add(
                "froth-state",
                FrothMap.EMPTY
                        .with(engine.symbols.of("addr"), Routines.LIBRARY_END)
                        .with(engine.symbols.of("code-map"), Nil.NIL)
                        .with(engine.symbols.of("cache"), FrothMap.EMPTY));
    }

    private void add(String name, Object value) {
        words = words.with(engine.symbols.of(name), value);
    }
}
