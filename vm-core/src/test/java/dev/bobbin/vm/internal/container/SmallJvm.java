package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Prints how each file fares on a stack of 256 KiB, read from its path and as a stream. */
final class SmallJvm {
    private SmallJvm() {}

    public static void main(String[] files) {
        Runnable work = () -> {
            for (String file : files) {
                System.out.println(outcome(Path.of(file), false) + " " + outcome(Path.of(file), true));
            }
        };
        new Thread(null, work, "small", 256 << 10).start();
    }

    private static String outcome(Path path, boolean asStream) {
        try (InputStream in = Files.newInputStream(path)) {
            TbcxFile file = asStream ? TbcxFile.read("t.tbcx", in) : TbcxFile.read("t.tbcx", path);
            file.dump(Writer.nullWriter());
            if (!file.isTcls()) {
                TbcxFile.of(file.link(Hosts.none())).write(OutputStream.nullOutputStream());
            }
            return Arrays.equals(Files.readAllBytes(path), file.toBytes()) ? "same" : "different";
        } catch (VerifyException error) {
            return error.code().name();
        } catch (IOException | VirtualMachineError error) {
            return error.toString();
        }
    }
}
