package dev.bobbin.stress.containers;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.programs.Originals;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Sound files in Bobbin's format, for damage to start from. */
public final class BobbinFiles {
    private BobbinFiles() {}

    /** The examples, and a program that uses every part of the format, in both encodings. */
    public static List<byte[]> samples() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (BytecodeModule module : Originals.examples()) {
            files.add(save(module));
        }
        for (Encoding encoding : Encoding.values()) {
            files.add(everyPart(encoding));
        }
        return files;
    }

    /** A generated program, with or without its source map. */
    public static byte[] generated(SplittableRandom random) {
        Program program = Sandbox.link(Originals.generated(random));
        return (random.nextBoolean() ? TbcxFile.of(program) : TbcxFile.stripped(program)).toBytes();
    }

    /** A file with every tag of literal and AuxData, both kinds of range and each section. */
    static byte[] everyPart(Encoding encoding) {
        Emitter emitter = new Emitter(Source.of("parts", "parts"), "sample");
        FunctionEmitter main = emitter.function("main", List.of()).at(0);
        int lambda = emitter.function("lambda", List.of("a", "b")).pushLong(1).index();
        int chunk = emitter.function("chunk", List.of()).pushLong(2).index();
        int method = emitter.function("method", List.of("self")).pushLong(3).index();
        emitter.define(new Definition.Procedure("area", "::shapes", "a b", lambda))
                .define(new Definition.Type("Square", List.of("Shape")))
                .define(new Definition.Method("Square", Definition.MethodKind.METHOD, "side", "self", method));
        int local = main.newLocal("größe");
        main.auxData(new AuxData.Slots(List.of(local)));
        main.auxData(new AuxData.SlotGroups(List.of(List.of(local), List.of())));
        List<Constant.Parameter> parameters =
                List.of(new Constant.Parameter("a", null), new Constant.Parameter("b", new Constant.Int(-1)));
        main.constant(new Constant.Lambda("::", parameters, lambda));
        main.constant(new Constant.Chunk("::", chunk));
        Label start = main.newLabel();
        Label strings = main.newLabel();
        Label call = main.newLabel();
        Label end = main.newLabel();
        main.bind(start).pushLong(7).emit(Opcode.SWITCH, main.integerTable(Map.of(7L, strings, -1L, call)));
        main.bind(strings).pushString("b").emit(Opcode.SWITCH, main.stringTable(Map.of("a", start, "b", call)));
        main.bind(call).emit(Opcode.PUSH_CONST, main.constant(everyValue())).callHost("print", 1);
        main.bind(end).emit(Opcode.RETURN);
        main.catchRange(start, end, end).loopRange(start, call, call, strings);
        return save(emitter.finish(encoding));
    }

    static byte[] save(BytecodeModule module) {
        return TbcxFile.of(Sandbox.link(module)).toBytes();
    }

    private static Constant everyValue() {
        return new Constant.Sequence(List.of(
                new Constant.Bool(true),
                new Constant.Int(-5),
                new Constant.Real(0.25),
                new Constant.BigInt(BigInteger.ONE.shiftLeft(Long.SIZE - 1)),
                new Constant.BigInt(BigInteger.TEN.pow(30).negate()),
                new Constant.Binary(Bytes.copyOf(new byte[] {0, -1})),
                new Constant.Dictionary(List.of(new Constant.Text("\0é\uD83E\uDDF5"), new Constant.Int(1)))));
    }
}
