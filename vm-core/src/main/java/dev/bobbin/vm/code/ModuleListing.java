package dev.bobbin.vm.code;

import dev.bobbin.vm.dialect.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Lists a module, and spells what its functions share: mnemonics, functions and imports. */
final class ModuleListing {
    private final BytecodeModule module;
    private final ListingWriter out;
    private final References functions;
    private final String[] mnemonics = new String[256];

    ModuleListing(BytecodeModule module, ListingWriter out) {
        this.module = module;
        this.out = out;
        this.functions = new References(
                module.functions().stream().map(FunctionCode::name).toList());
        nameOperations(module.dialect(), new HashSet<>());
    }

    void write() throws IOException {
        UseOrder imports = new UseOrder(module.imports().size());
        List<CodeSurvey> surveys = new ArrayList<>();
        for (FunctionCode function : module.functions()) {
            surveys.add(new CodeSurvey(module, function, imports));
        }
        out.header(
                module.sourceName(),
                module.language(),
                module.languageVersion(),
                module.dialect(),
                module.doubleInputs());
        if (!imports.isImplied() || module.imports().stream().anyMatch(ModuleListing::isLong)) {
            for (HostImport host : module.imports()) {
                out.begin(".import").add(spell(host)).end();
            }
        }
        for (Definition definition : module.definitions()) {
            writeDefinition(definition);
        }
        for (int i = 0; i < surveys.size(); i++) {
            new FunctionListing(this, module.functions().get(i), surveys.get(i), out).write();
        }
    }

    List<List<String>> instructions() throws IOException {
        UseOrder imports = new UseOrder(module.imports().size());
        List<List<String>> all = new ArrayList<>();
        for (FunctionCode function : module.functions()) {
            all.add(new FunctionListing(this, function, new CodeSurvey(module, function, imports), out).instructions());
        }
        return all;
    }

    private void writeDefinition(Definition definition) throws IOException {
        if (definition instanceof Definition.Procedure procedure) {
            out.begin(".procedure").add(Literals.name(procedure.name())).add(Literals.quoted(procedure.namespace()));
            out.add(Literals.quoted(procedure.arguments())).add(functions.of(procedure.function()));
        } else if (definition instanceof Definition.Type type) {
            out.begin(".class").add(Literals.name(type.name()));
            type.superclasses().forEach(superclass -> out.add(Literals.name(superclass)));
        } else if (definition instanceof Definition.Method method) {
            out.begin(".method").add(Literals.name(method.className()));
            out.add(method.kind().name().toLowerCase(Locale.ROOT)).add(Literals.name(method.name()));
            out.add(Literals.quoted(method.arguments())).add(functions.of(method.function()));
        }
        out.end();
    }

    BytecodeModule module() {
        return module;
    }

    String mnemonic(Operation operation) {
        return mnemonics[operation.code()];
    }

    References functions() {
        return functions;
    }

    String host(long index) {
        List<HostImport> imports = module.imports();
        boolean byName = index >= 0 && index < imports.size() && !isLong(imports.get((int) index));
        return byName ? spell(imports.get((int) index)) : Long.toString(index);
    }

    private static boolean isLong(HostImport host) {
        return host.name().length() > References.LONGEST_REPEATED;
    }

    private static String spell(HostImport host) {
        return Literals.name(host.name()) + " " + host.arity();
    }

    /** The first dialect to use a mnemonic, counting from the core, has it unqualified. */
    private void nameOperations(Dialect dialect, Set<String> taken) {
        if (!dialect.equals(Dialect.CORE)) {
            nameOperations(dialect.base(), taken);
        }
        for (Operation row : dialect.operations()) {
            if (mnemonics[row.code()] == null) {
                String qualifier = taken.add(row.mnemonic()) ? "" : dialect.name() + ".";
                mnemonics[row.code()] = Literals.name(qualifier + row.mnemonic());
            }
        }
    }
}
