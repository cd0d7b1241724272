package dev.bobbin.backend.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.SourceMap;
import dev.bobbin.vm.dialect.Dialect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final Program SUM = compile("push 1\npush 2\nadd", Hosts.none());

    @TempDir
    Path folder;

    private static Program compile(String text, Hosts hosts) {
        return Assembler.compile(
                Source.of("t.basm", text), CompileOptions.defaults().withHosts(hosts));
    }

    @Property(tries = 400, seed = "5")
    void aLoadedProgramDoesWhatItsSourceDoes(@ForAll long seed, @ForAll Variant variant) throws IOException {
        Script script = Script.generate(seed);
        Program source = script.link(variant);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        source.save(out);
        out.write(42);
        InputStream in = new ByteArrayInputStream(out.toByteArray());
        Outcome expected = Outcome.of(new Vm().load(source));
        Outcome actual = Outcome.of(new Vm().load(Program.load(in, source.hosts())));
        assertArrayEquals(new byte[] {42}, in.readAllBytes());
        assertEquals(
                List.of(
                        expected.result(),
                        expected.output(),
                        expected.fuel(),
                        expected.report().lines().findFirst()),
                List.of(
                        actual.result(),
                        actual.output(),
                        actual.fuel(),
                        actual.report().lines().findFirst()),
                script::text);

        Program stripped =
                TbcxFile.read("s", TbcxFile.stripped(source).toBytes()).link(source.hosts());
        Outcome bare = Outcome.of(new Vm().load(stripped));
        assertEquals(expected.output() + expected.result().replaceAll(":\\d+", ":0"), bare.output() + bare.result());
    }

    @Property(tries = 200, seed = "6")
    void theBytesDoNotDependOnHowItWasLinked(@ForAll long seed) {
        Script script = Script.generate(seed);
        assertArrayEquals(
                TbcxFile.of(script.link(Variant.COMPACT_FUSED)).toBytes(),
                TbcxFile.of(script.link(Variant.COMPACT_UNFUSED)).toBytes());
    }

    @Test
    void severalFilesShareAChannel() throws IOException {
        Program large = compile("push 0\n" + "push 1\nadd\n".repeat(10_000), Hosts.none());
        List<Program> programs = List.of(SUM, large, Golden.program("wide"), SUM);
        try (FileChannel channel = FileChannel.open(
                folder.resolve("bundle"),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
            List<Long> ends = new ArrayList<>();
            for (Program program : programs) {
                program.save(channel);
                ends.add(channel.position());
            }
            channel.position(0);
            for (int i = 0; i < programs.size(); i++) {
                assertEquals(
                        programs.get(i).module().functions(),
                        Program.load(channel, Hosts.none()).module().functions());
                assertEquals(ends.get(i), channel.position());
            }
        }
    }

    /** On a socket, one read too many would wait for ever. */
    @Test
    void aStreamIsNeverAskedForMoreThanTheFile() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("read past the end");
            }
        };
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(Golden.bytes("compact")), silent);
        assertEquals("\"missed\"", Golden.result(Program.load(in, Hosts.none()), 8L));
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoOther() throws IOException {
        Path file = folder.resolve("p.tbcx");
        SUM.save(file);
        String filler = "a".repeat(100_000);
        Program tooLarge = compile(
                "push_const \"" + filler + "\"\npush_const \"" + "b".repeat((1 << 24) + 1) + "\"", Hosts.none());
        assertEquals(
                ErrorCode.TOO_LARGE,
                assertThrows(CompileException.class, () -> tooLarge.save(file)).code());
        assertEquals(3.0, new Vm().load(Program.load(file, Hosts.none())).run());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aLongChainOfFunctionsInLiteralsIsSaved() {
        String deepest = "[".repeat(Constant.MAX_NESTING) + "%s" + "]".repeat(Constant.MAX_NESTING);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 1000; i++) {
            String chunk = "chunk n " + (i + 1) % 1000;
            text.append(".function f\npush_const " + (i % 17 == 16 ? deepest.formatted(chunk) : chunk) + "\n");
        }
        Program chain = compile(text.toString(), Hosts.none());
        assertEquals(
                chain.module().functions(),
                TbcxFile.read("t", TbcxFile.of(chain).toBytes())
                        .link(Hosts.none())
                        .module()
                        .functions());
    }

    @Test
    void aProgramIsSerializedWithTheHostFunctionsThatItCalls() throws Exception {
        int factor = 3;
        Hosts hosts = Hosts.none()
                .with("scale", HostFunction.ofUnaryDouble((DoubleUnaryOperator & Serializable) x -> factor * x))
                .with("abs", HostFunction.ofUnaryDouble((DoubleUnaryOperator & Serializable) x -> x + 1))
                .with("unused", HostFunction.ofDouble(() -> 0));
        Program program = compile("push 16\ncall_host sqrt 1\ncall_host scale 1\ncall_host abs 1", hosts);
        List<?> copies = (List<?>) deserialize(serialize(List.of(program, program)));
        assertEquals(13.0, new Vm().load((Program) copies.get(0)).run());
        assertSame(copies.get(0), copies.get(1));
        assertThrows(NotSerializableException.class, () -> serialize(compile("call_host unused 0", hosts)));
    }

    /** Found through {@code META-INF/services}. */
    public static final class Served extends Dialect {
        public Served() {
            super("served", 1, Dialect.CORE, List.of());
        }

        @Override
        public Object valueOf(Constant constant) {
            return "served";
        }
    }

    @Test
    void aDialectIsFoundAmongTheServicesOnArrival() throws Exception {
        Program program = compile(".dialect served\npush_const []", Hosts.none());
        assertEquals(
                "served",
                new Vm().load((Program) deserialize(serialize(program))).run());
    }

    @Test
    void localsWithoutNamesAreSavedAsTemporaries() {
        FunctionCode main = new FunctionCode(
                "main",
                Encoding.COMPACT,
                Bytes.copyOf(new byte[] {0x1a}),
                1,
                3,
                0,
                List.of("x"),
                List.of(),
                List.of(),
                List.of(),
                SourceMap.EMPTY);
        Program program = Program.link(
                new BytecodeModule("t", null, "t", Dialect.CORE, false, List.of(), List.of(main)), Hosts.none());
        assertEquals(List.of("x", "", ""), TbcxFile.of(program).module().main().localNames());
    }

    @Test
    void aSerializedProgramIsItsFileAndIsCheckedAsOne() throws IOException {
        byte[] serialized = serialize(SUM);
        byte[] file = TbcxFile.of(SUM).toBytes();
        int start = new String(serialized, StandardCharsets.ISO_8859_1)
                .indexOf(new String(file, StandardCharsets.ISO_8859_1));
        assertTrue(start > 0);
        serialized[start + 48] ^= 1;
        String message = assertThrows(InvalidObjectException.class, () -> deserialize(serialized))
                .getMessage();
        assertTrue(message.contains("the checksum does not match"), message);
    }

    private static byte[] serialize(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
