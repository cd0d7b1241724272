package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.syntax.Delimiters;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A group of templates, a single one, or a folder of both.
 *
 * @param delimiters the characters around an expression
 */
public record TemplateKind(String extension, String delimiters) implements FileKind {
    /** The usual delimiters. */
    public static final String ANGLES = "<>";

    static final String GROUP = "stg";
    static final String SINGLE = "st";

    /** This kind with other delimiters. */
    public TemplateKind between(String others) {
        if (others.length() != 2
                || Delimiters.isReserved(others.charAt(0))
                || Delimiters.isReserved(others.charAt(1))) {
            throw Failure.usage("--delimiters takes two signs, as in '$$', and not '" + others + "'");
        }
        return new TemplateKind(extension, others);
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) {
        throw notRun(input);
    }

    @Override
    public String language() {
        return "template";
    }

    @Override
    public void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        throw notRun(input);
    }

    private static Failure notRun(Input input) {
        String what = input instanceof Input.Folder ? " is a folder" : " holds templates";
        return Failure.usage(input.name() + what + "; templates are not run, so use 'bobbin render'");
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        Disassembler.write(program(input, options).module(), out);
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        return Packing.fileOf(program(input, options), strip);
    }

    @Override
    public STGroup templates(Input input, CompileOptions options, @Nullable STErrorListener listener)
            throws IOException {
        return new TemplateFiles(delimiters.charAt(0), delimiters.charAt(1), options, listener)
                .read(input, extension.equals(SINGLE));
    }

    private Program program(Input input, CompileOptions options) throws IOException {
        return TemplateFiles.program(templates(input, options, null), input);
    }
}
