package dev.bobbin.template;

import dev.bobbin.vm.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A group that {@link STGroup#save} wrote, with its imports. Renderers, adaptors and settings are not saved. */
public final class STGroupCompiled extends STGroup {
    private final Program program;

    String name = "";

    /** Itself and the imports that were saved with it. */
    List<STGroup> saved = List.of();

    /**
     * Reads and verifies a compiled file.
     *
     * @throws dev.bobbin.vm.VerifyException if it is damaged, or holds no templates
     */
    public STGroupCompiled(Path file) throws IOException {
        this(Program.load(file));
    }

    /**
     * The group in a program that {@link STGroup#toProgram} made.
     *
     * @throws dev.bobbin.vm.VerifyException if it is some other program
     */
    public STGroupCompiled(Program program) {
        this.program = program;
        load();
    }

    @Override
    public void load() {
        catalog.loadOnce(() -> ImageReader.read(program, this));
    }

    /** Sets who is told of its errors, and of those of the imports that were saved with it. */
    @Override
    public void setListener(STErrorListener listener) {
        super.setListener(listener);
        saved.forEach(group -> group.errMgr = errMgr);
    }

    @Override
    public String getName() {
        return name;
    }
}
