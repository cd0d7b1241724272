package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.template.misc.ErrorBuffer;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Groups in compiled files. That they render as their source does is part of each {@link Comparison}. */
class CompiledGroupTest {
    private static final String LIBRARY =
            "d ::= [\"k\":{<x>}, default:key]\n\nu(a={<d.k>}) ::= \"<a><@r>r<@end><nope>\"";
    private static final String MAIN = "import \"lib.stg\"\nt(x) ::= \"<x:{y|<i><u()>};separator=\\\",\\\">\"";

    @TempDir
    Path folder;

    private Path saved(String place) throws IOException {
        Path home = Files.createDirectory(folder.resolve(place));
        Files.writeString(home.resolve("lib.stg"), LIBRARY);
        new STGroupFile(Files.writeString(home.resolve("g.stg"), MAIN).toString()).save(home.resolve("g.tbcx"));
        Files.delete(home.resolve("lib.stg"));
        Files.delete(home.resolve("g.stg"));
        return home.resolve("g.tbcx");
    }

    @Test
    void theBytesDoNotDependOnTheFolderOrOnASecondSave() throws IOException {
        Path first = saved("one");
        assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(saved("two")));
        new STGroupCompiled(first).save(folder.resolve("again.tbcx"));
        STGroup again = new STGroupCompiled(folder.resolve("again.tbcx"));
        again.setListener(new ErrorBuffer());
        assertEquals("1vr", Groups.render(again, "v"));
    }

    @Test
    void errorsNameTheSourceOfAnImport() throws IOException {
        STGroup group = new STGroupCompiled(saved("g"));
        group.setStrict(true);
        RunException error = assertThrows(RunException.class, () -> Groups.render(group, 1));
        assertEquals("lib.stg:3:34", error.position().toString());
    }

    @Test
    void itCanBeImportedOverriddenAndUnloaded() throws IOException {
        STGroup library = new STGroupCompiled(saved("g"));
        STGroup group = Groups.of("u() ::= \"(<super.u()>)\"");
        group.importTemplates(library);
        assertEquals("1(vr)", Groups.render(group, "v"));
        group.unload();
        assertEquals("1(vr)", Groups.render(group, "v"));
    }

    @Test
    void aDamagedFileIsRefused() throws IOException {
        Path file = saved("g");
        byte[] bytes = Files.readAllBytes(file);
        for (int length : new int[] {0, 7, bytes.length / 2, bytes.length - 1}) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertThrows(VerifyException.class, () -> new STGroupCompiled(file));
        }
    }

    @Test
    void aProgramOfAnotherLanguageIsRefused() {
        Program other = Assembler.compile(Source.of("one.basm", "push_int 1"), CompileOptions.defaults());
        assertEquals(
                ErrorCode.UNSUPPORTED_FORMAT,
                assertThrows(VerifyException.class, () -> new STGroupCompiled(other))
                        .code());
    }

    @Test
    void aDictionaryOfJavaObjectsCannotBeSaved() {
        STGroup group = new STGroup();
        group.defineDictionary("d", Map.of("k", new Object()));
        assertEquals(
                ErrorCode.NO_SUCH_FORM,
                assertThrows(CompileException.class, group::toProgram).code());
    }
}
