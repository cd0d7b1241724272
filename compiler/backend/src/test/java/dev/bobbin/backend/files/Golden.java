package dev.bobbin.backend.files;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.Vm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The committed files, and the ways to read one. */
final class Golden {
    private Golden() {}

    static byte[] bytes(String name) {
        try (InputStream in = Golden.class.getResourceAsStream("/golden/" + name + ".tbcx")) {
            return in.readAllBytes();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static Program program(String name) {
        return TbcxFile.read(name + ".tbcx", bytes(name)).link(Hosts.none());
    }

    /** What one of these programs gives for a key. */
    static String result(Program program, Object key) {
        return Outcome.of(new Vm().load(program).setValue(program.slot("key"), key))
                .result();
    }
}
