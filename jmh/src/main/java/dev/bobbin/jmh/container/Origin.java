package dev.bobbin.jmh.container;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.Vm;

/** Where a program comes from. Either way it is verified, linked and run once. */
public enum Origin implements Engine<LargeProgram> {
    /** Its compiled file, in memory. */
    BOBBIN,
    /** Its source, in memory. */
    SOURCE;

    @Override
    public Work prepare(LargeProgram task) {
        String text = task.text();
        if (this == SOURCE) {
            return () -> run(task.compile(text, CompileOptions.defaults()));
        }
        byte[] file = TbcxFile.of(task.compile(text, CompileOptions.defaults())).toBytes();
        return () -> loadAndRun(file);
    }

    static double loadAndRun(byte[] file) {
        return run(TbcxFile.read("large.tbcx", file).link(Hosts.none()));
    }

    private static double run(Program program) {
        return new Vm().load(program).set(0, LargeProgram.INPUT).runDouble();
    }
}
