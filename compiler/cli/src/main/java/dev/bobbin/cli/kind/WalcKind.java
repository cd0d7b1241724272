package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What Walc's two text forms share once they are a tree. */
abstract class WalcKind implements FileKind {
    private static final List<String> CONSTANTS = List.of("pi", "e");

    abstract Tree parse(Source source);

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        // What --set names are variables, which may hide a constant such as e, and which the formula need not use.
        Tree tree = parse(input.source()).withInputs(run.bindings().named().keySet());
        run.execute(tree.compile(options), run.bindings().onlyOf(tree.inputs()));
    }

    /** As in the source, --set may name a variable that is not used. To ignore a constant would change the result. */
    @Override
    public void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        for (String name : CONSTANTS) {
            if (run.bindings().named().containsKey(name) && !program.inputs().contains(name)) {
                throw Failure.usage(
                        "'" + name + "' was fixed when the formula was compiled; run its source to hide the constant");
            }
        }
        run.execute(program, run.bindings().onlyOf(program.inputs()));
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        Disassembler.write(parse(input.source()).compile(options).module(), out);
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        return Packing.fileOf(parse(input.source()).compile(options), strip);
    }

    @Override
    public List<String> translations() {
        return List.of("wbc", "json");
    }

    @Override
    public byte[] translate(Input input, CompileOptions options, String extension) throws IOException {
        boolean json = extension.equals("json");
        if (!json && options.encoding() == Encoding.COMPACT) {
            throw Failure.usage("a .wbc stream always has wide operands");
        }
        Tree tree = parse(input.source());
        return json ? (tree.toJson() + "\n").getBytes(StandardCharsets.UTF_8) : Walc.generate(tree);
    }
}
