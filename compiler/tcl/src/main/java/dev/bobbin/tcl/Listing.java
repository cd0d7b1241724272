package dev.bobbin.tcl;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiler;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.Script;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.BytecodeModule;
import java.util.ArrayList;
import java.util.List;

/** The code of a script that has not been run. */
final class Listing {
    private Listing() {}

    /** That of the script, and then that of each procedure that it plainly defines. */
    static List<BytecodeModule> modulesOf(Interp in, Source source) {
        List<BytecodeModule> modules = new ArrayList<>();
        modules.add(in.scripts.of(source).compiled.module());
        for (Script.Statement statement :
                Parser.script(source.text(), 0, source.text().length(), 0).statements()) {
            List<Word> words = statement.words();
            if (words.size() != 4
                    || !"proc".equals(words.get(0).constant())
                    || !words.get(3).isInPlace()) {
                continue;
            }
            String name = words.get(1).constant();
            String parameters = words.get(2).constant();
            if (name != null && parameters != null) {
                List<String> names = new Procedure(Value.of(parameters), Text.EMPTY).parameters;
                Compiler compiler = new Compiler(
                        source, name, names, true, called -> in.scripts.builtinOf(in.namespaces.global, called));
                modules.add(compiler.compile(words.get(3).start(), words.get(3).end(), in.scripts.encoding)
                        .module());
            }
        }
        return modules;
    }
}
