package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.analysis.Preflight;
import dev.bobbin.froth.codegen.Instructions;
import dev.bobbin.froth.codegen.Unit;
import dev.bobbin.froth.syntax.Parser;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.syntax.TermBuilder;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.SourceMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A program as a module. Programs can look at their own syntax, so its first function spells out every term. The
 * others are the shared code of the functions that can become closures; each is named by a procedure whose name is the
 * number of its term, and whose arguments are the operators hidden around it.
 */
public final class Image {
    private static final String TERM = "term";
    private static final String PLAN = "plan";
    private static final String NAME = "name";
    private static final String NAMES = "names";

    /** A damaged file may claim any position, so the room for its text is in proportion to its terms. */
    private static final long FREE_CHARACTERS = 1 << 20;

    private static final long CHARACTERS_PER_TERM = 64;

    private Image() {}

    /** Compiles a source. */
    public static BytecodeModule write(Source source, @Nullable Encoding encoding) {
        Symbols symbols = new Symbols();
        Term program = Parser.parse(source, symbols);
        List<Term> terms = inOrder(program);
        Map<Term, Integer> numbers = new HashMap<>();
        terms.forEach(term -> numbers.put(term, numbers.size()));
        List<FunctionCode> functions = new ArrayList<>(List.of(spelling(program, source, encoding)));
        List<Definition> definitions = new ArrayList<>();
        Set<Plan> seen = new HashSet<>();
        Deque<Plan> wanted = new ArrayDeque<>(outermostPlans(program));
        while (!wanted.isEmpty()) {
            Plan plan = wanted.pop();
            if (!Preflight.allowsCode(plan.function) || !seen.add(plan)) {
                continue;
            }
            Unit.Result unit = Unit.compile(plan, symbols, Library.SOURCE, encoding, new Excerpt(Integer.MAX_VALUE));
            unit.constants().stream().filter(Plan.class::isInstance).forEach(inner -> wanted.add((Plan) inner));
            String number = String.valueOf(numbers.get(plan.function));
            definitions.add(new Definition.Procedure(number, "::", Long.toHexString(plan.shadowed), functions.size()));
            FunctionCode code = unit.module().main();
            List<Constant> constants = code.constants().stream()
                    .map(constant ->
                            constant instanceof Constant.BigInt ? portable(unit.valueOf(constant), numbers) : constant)
                    .toList();
            functions.add(new FunctionCode(
                    "closure" + number,
                    code.encoding(),
                    code.code(),
                    1,
                    code.localCount(),
                    0,
                    code.localNames(),
                    constants,
                    List.of(),
                    List.of(),
                    code.sourceMap()));
        }
        return new BytecodeModule(
                source.name(),
                source.text(),
                Instructions.LANGUAGE,
                0,
                FrothDialect.PLAIN,
                false,
                List.of(),
                functions,
                definitions);
    }

    private static List<Plan> outermostPlans(Term program) {
        List<Plan> plans = new ArrayList<>();
        long shadowed = 0;
        for (Term term : program.body) {
            if (term.kind == Term.Kind.FUNCTION) {
                plans.add(Plan.general(term, false, shadowed));
            }
            shadowed |= term.kind == Term.Kind.BINDER ? term.symbol().bit : 0;
        }
        return plans;
    }

    /** A term and all within it, in the order in which they start. */
    private static List<Term> inOrder(Term root) {
        List<Term> terms = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            terms.add(term);
            for (int i = term.body.length - 1; i >= 0; i--) {
                pending.push(term.body[i]);
            }
        }
        return terms;
    }

    private static FunctionCode spelling(Term program, Source source, @Nullable Encoding encoding) {
        Emitter module = new Emitter(source, Instructions.LANGUAGE, FrothDialect.PLAIN);
        FunctionEmitter code = module.function("terms", List.of());
        Deque<Object> pending = new ArrayDeque<>(Arrays.asList(program.body));
        while (!pending.isEmpty()) {
            if (!(pending.element() instanceof Term term)) {
                spell(code, Instructions.TERM_MARK, pending.pop().toString());
                continue;
            }
            pending.pop();
            code.at(term.offset);
            if (term.isBlock()) {
                pending.push(term.kind == Term.Kind.FUNCTION ? "}" : "]");
            }
            for (int i = term.body.length - 1; i >= 0; i--) {
                pending.push(term.body[i]);
            }
            switch (term.kind) {
                case IDENTIFIER -> spell(code, Instructions.TERM_NAME, term.symbol().text);
                case BINDER -> spell(code, Instructions.TERM_BINDER, term.symbol().text);
                case LITERAL -> {
                    if (term.isNumber()) {
                        code.emit(Instructions.of(Instructions.TERM_NUMBER), term.number);
                    } else {
                        spell(code, Instructions.TERM_STRING, term.symbol().text);
                    }
                }
                case APPLY -> spell(code, Instructions.TERM_MARK, "!");
                case QUOTE -> spell(code, Instructions.TERM_MARK, "'");
                case FUNCTION -> spell(code, Instructions.TERM_MARK, "{");
                case GENERATOR -> spell(code, Instructions.TERM_MARK, "[");
            }
        }
        code.emit(Opcode.PUSH_NULL);
        return module.finish(encoding).main();
    }

    private static void spell(FunctionEmitter code, int opcode, String text) {
        code.emit(Instructions.of(opcode), code.constant(new Constant.Text(text)));
    }

    private static Constant portable(Object value, Map<Term, Integer> numbers) {
        List<Constant> fields = new ArrayList<>();
        if (value instanceof Symbol name) {
            fields.addAll(List.of(new Constant.Text(NAME), new Constant.Text(name.text)));
        } else if (value instanceof Term term) {
            fields.addAll(List.of(new Constant.Text(TERM), new Constant.Int(requireNonNull(numbers.get(term)))));
        } else if (value instanceof Plan plan) {
            Constant number = new Constant.Int(requireNonNull(numbers.get(plan.function)));
            fields.addAll(List.of(new Constant.Text(PLAN), number, new Constant.Int(plan.shadowed)));
        } else if (value instanceof FrothArray names) {
            fields.add(new Constant.Text(NAMES));
            names.asList().forEach(name -> fields.add(new Constant.Text(name.toString())));
        }
        return new Constant.Sequence(fields);
    }

    /** The terms of a module, with its code attached to them. It parses no source. */
    static Term read(BytecodeModule module, Engine engine) {
        module.requireLanguage(Instructions.LANGUAGE);
        try {
            Term program = terms(module, engine.symbols);
            if (engine.tiers.extensions == 0 && !module.definitions().isEmpty()) {
                attachCode(module, inOrder(program), engine.symbols);
            }
            return program;
        } catch (ClassCastException | IndexOutOfBoundsException | IllegalArgumentException | CompileException e) {
            throw refusal(module, ErrorCode.BAD_FILE, "its terms are malformed");
        }
    }

    private static VerifyException refusal(BytecodeModule module, ErrorCode code, String reason) {
        return new VerifyException(code, module.sourceName() + ": " + reason, null);
    }

    private static Term terms(BytecodeModule module, Symbols symbols) {
        FunctionCode code = module.main();
        StringBuilder layout = new StringBuilder();
        int[] offsets = layOut(code.sourceMap(), layout);
        Source blank = Source.of(module.sourceName(), layout.toString());
        Source source = offsets.length == 0 ? null : blank;
        TermBuilder builder = new TermBuilder(blank, source != null);
        for (InstructionCursor at = new InstructionCursor(module, code);
                at.next() && at.operation() != Opcode.PUSH_NULL; ) {
            int offset = source == null ? 0 : offsets[code.sourceMap().entryAt(at.offset())];
            int opcode = at.operation().code();
            String text = opcode == Instructions.TERM_NUMBER
                    ? ""
                    : text(code.constants().get((int) at.operand(0)));
            switch (opcode) {
                case Instructions.TERM_NUMBER -> builder.add(Term.number(at.operand(0), source, offset));
                case Instructions.TERM_NAME ->
                    builder.add(Term.named(Term.Kind.IDENTIFIER, symbols.of(text), source, offset));
                case Instructions.TERM_BINDER ->
                    builder.add(Term.named(Term.Kind.BINDER, symbols.of(text), source, offset));
                case Instructions.TERM_STRING ->
                    builder.add(Term.named(Term.Kind.LITERAL, symbols.of(text), source, offset));
                default -> {
                    if (text.equals("!")) {
                        builder.add(Term.of(Term.Kind.APPLY, source, offset));
                    } else {
                        builder.mark(text.charAt(0), offset);
                    }
                }
            }
        }
        return builder.finish();
    }

    /** Writes a blank text with room for every position of a map, and gives the offset of each. */
    private static int[] layOut(SourceMap map, StringBuilder text) {
        int[] offsets = new int[map.size()];
        long room = Math.min(FREE_CHARACTERS + CHARACTERS_PER_TERM * offsets.length, Source.MAX_BYTES);
        int line = 1;
        int lineStart = 0;
        for (int entry = 0; entry < offsets.length; entry++) {
            if ((long) text.length() + Math.max(0, map.line(entry) - line) + map.column(entry) > room) {
                return new int[0];
            }
            for (; line < map.line(entry); line++) {
                lineStart = text.append('\n').length();
            }
            offsets[entry] = lineStart + Math.max(0, map.column(entry) - 1);
            text.append(" ".repeat(Math.max(0, offsets[entry] - text.length())));
        }
        return offsets;
    }

    private static void attachCode(BytecodeModule module, List<Term> terms, Symbols symbols) {
        List<@Nullable Closure> code =
                FrothDialect.link(module, constant -> live(((Constant.Sequence) constant).items(), terms, symbols));
        for (Definition definition : module.definitions()) {
            Definition.Procedure procedure = (Definition.Procedure) definition;
            Term function = terms.get(Integer.parseInt(procedure.name()));
            Plan.general(function, false, Long.parseLong(procedure.arguments(), 16)).code =
                    code.get(procedure.function());
        }
    }

    private static Object live(List<Constant> fields, List<Term> terms, Symbols symbols) {
        if (fields.isEmpty()) {
            return Nil.NIL;
        }
        return switch (text(fields.get(0))) {
            case NAME -> symbols.of(text(fields.get(1)));
            case TERM -> terms.get((int) number(fields.get(1)));
            case PLAN -> Plan.general(terms.get((int) number(fields.get(1))), false, number(fields.get(2)));
            default ->
                FrothArray.of(fields.stream()
                        .skip(1)
                        .map(name -> symbols.of(text(name)))
                        .toList());
        };
    }

    private static String text(Constant text) {
        return ((Constant.Text) text).value();
    }

    private static long number(Constant number) {
        return ((Constant.Int) number).value();
    }
}
