package dev.bobbin.template;

import dev.bobbin.backend.Source;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.template.runtime.Slots;
import dev.bobbin.template.syntax.GroupParser;
import dev.bobbin.template.syntax.Passage;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder in which each {@code .st} file may hold a definition, or else be all body. ST4 has no such group. */
public final class STMixedGroupDir extends STGroupDir {
    private @Nullable String mainName;

    /** A folder in a charset, with its own delimiters. */
    public STMixedGroupDir(String dirName, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(dirName, encoding, delimiterStartChar, delimiterStopChar);
        sourceName = dirName.equals(".") ? null : dirName;
    }

    /**
     * Defines a template from a text of either form, which need not be in the folder. The group then has that
     * template's name, and saves only it and the templates that it calls by name.
     */
    public void defineMain(Source source) {
        String defined = GroupParser.firstDefinedIn(source);
        mainName = defined != null ? defined : Misc.getFileNameNoSuffix(source.name());
        defineFrom(Names.full(mainName), source);
    }

    @Override
    protected @Nullable CompiledST load(String name) {
        // Its file has been read, even if that has a fault and defined nothing.
        return mainName != null && Names.full(name).equals(Names.full(mainName))
                ? rawGetTemplate(name)
                : super.load(name);
    }

    @Override
    void defineFrom(String name, Source source) {
        if (GroupParser.firstDefinedIn(source) != null) {
            super.defineFrom(name, source);
        } else {
            new Definer(this, Names.folderOf(name)).define(source.position(0), name, null, Passage.whole(source));
        }
    }

    @Override
    void loadEverything() {
        if (mainName == null) {
            super.loadEverything();
            return;
        }
        Set<CompiledST> seen = new HashSet<>();
        Deque<CompiledST> waiting = new ArrayDeque<>(catalog.templates().values());
        while (!waiting.isEmpty()) {
            CompiledST template = waiting.pop();
            if (seen.add(template)) {
                addCallees(template, waiting);
            }
        }
    }

    private void addCallees(CompiledST template, Collection<CompiledST> callees) {
        Slots slots = Slots.of(template);
        for (int slot = 0; slot < slots.size(); slot++) {
            Optional.ofNullable(slots.get(slot).compiledDefaultValue).ifPresent(callees::add);
        }
        Body body = Body.of(template);
        if (body == null) {
            return;
        }
        FunctionCode code = body.module().main();
        for (InstructionCursor at = new InstructionCursor(body.module(), code); at.next(); ) {
            int opcode = at.operation().code();
            if ((opcode == Instructions.NEW || opcode == Instructions.NEW_BOX_ARGS)
                    && code.constants().get((int) at.operand(0)) instanceof Constant.Text text) {
                String name = text.value();
                Optional.ofNullable(lookupTemplate(name.startsWith("/") ? name : template.prefix + name))
                        .ifPresent(callees::add);
            }
        }
    }

    @Override
    public String getName() {
        return mainName != null ? mainName : Misc.getFileName(super.getFileName());
    }

    @Override
    public String getFileName() {
        return mainName != null ? mainName + TEMPLATE_FILE_EXTENSION : super.getFileName();
    }
}
