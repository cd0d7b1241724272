package dev.bobbin.walc.codegen;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.walc.runtime.Functions;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import dev.bobbin.walc.syntax.Visitor;
import java.util.List;

/** Emits a formula as plain stack code. Folding and fusing are the linker's. */
public final class CodeGenerator implements Visitor {
    private final Source source;
    private final Functions functions;
    private final Emitter emitter;
    private final FunctionEmitter main;

    private CodeGenerator(ResolvedFormula formula, Functions functions) {
        this.source = formula.formula().source();
        this.functions = functions;
        this.emitter = new Emitter(source, "walc").doubleInputs();
        List<String> inputs = formula.inputs();
        List<String> variables = formula.variables();
        this.main = emitter.function("main", inputs);
        for (int slot = inputs.size(); slot < variables.size(); slot++) {
            main.newLocal(variables.get(slot));
        }
    }

    /** A program whose result is the formula's value. */
    public static Program compile(ResolvedFormula formula, CompileOptions options) {
        Functions functions = new Functions(options.hosts());
        return Program.link(generate(formula, functions).emitter.finish(options.encoding()), functions.hosts());
    }

    /** A program whose result is an array: the formula's value, then the last value of each of its variables. */
    public static Program compileKeepingVariables(ResolvedFormula formula, CompileOptions options) {
        Functions functions = new Functions(options.hosts());
        CodeGenerator generator = generate(formula, functions);
        int count = formula.variables().size();
        for (int slot = 0; slot < count; slot++) {
            generator.main.emit(Opcode.LOAD, slot);
        }
        generator.main.emit(Opcode.ARRAY_OF, count + 1L);
        return Program.link(generator.emitter.finish(options.encoding()), functions.hosts());
    }

    private static CodeGenerator generate(ResolvedFormula formula, Functions functions) {
        CodeGenerator generator = new CodeGenerator(formula, functions);
        formula.walk(generator);
        return generator;
    }

    @Override
    public void number(double value, int offset) {
        main.at(offset).pushDouble(value);
    }

    @Override
    public void load(int slot, int offset) {
        main.at(offset).emit(Opcode.LOAD, slot);
    }

    @Override
    public void store(int slot, boolean endsStatement, int offset) {
        main.at(offset);
        if (!endsStatement) {
            main.emit(Opcode.DUP);
        }
        main.emit(Opcode.STORE, slot);
    }

    @Override
    public void discard() {
        main.emit(Opcode.POP);
    }

    @Override
    public void negate(int offset) {
        main.at(offset).emit(Opcode.NEG);
    }

    @Override
    public void binary(Node operator, int offset) {
        main.at(offset).emit(operator.opcode());
    }

    @Override
    public void call(String name, int argumentCount, int offset) {
        HostFunction function = functions.resolve(name, argumentCount, source, offset);
        main.at(offset);
        for (int calls = argumentCount - function.arity(); calls >= 0; calls--) {
            main.callHost(name, function.arity());
        }
        if (!Functions.isBuiltIn(name, function)) {
            // Two integers from the host would otherwise divide as integers.
            main.emit(Opcode.TO_DOUBLE);
        }
    }
}
