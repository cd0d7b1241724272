package dev.bobbin.cli.kind;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Output;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.nio.charset.Charset;

/**
 * What the command line gives a program to run with.
 *
 * @param sandbox whether a language that has files, an environment or {@code exit} must withhold them
 * @param charset that of the text files that it reads, if they have no byte order mark
 */
public record Run(Limits limits, boolean sandbox, Bindings bindings, Charset charset, Environment environment) {
    /** Where results go. */
    public Output out() {
        return environment.out();
    }

    /** Runs a program and prints its result. */
    void execute(Program program, Bindings inputs) {
        Vm vm = new Vm(limits).setOutput(out()).load(program);
        inputs.apply(program, vm);
        ResultPrinter printer = newPrinter();
        printer.print(vm.run());
    }

    /** The printer for a run that is about to start. */
    ResultPrinter newPrinter() {
        return new ResultPrinter(limits, out());
    }
}
