package dev.bobbin.cli.kind;

import dev.bobbin.vm.code.BytecodeModule;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The options that only some kinds take.
 *
 * @param isVersionGiven whether the user chose the version of Tcl, which a compiled file does otherwise
 */
public record KindOptions(boolean isTcl9, boolean isVersionGiven, Charset charset, String delimiters) {
    static final KindOptions DEFAULTS = new KindOptions(false, false, StandardCharsets.UTF_8, TemplateKind.ANGLES);

    /** A kind with the options that are its own. */
    public FileKind applyTo(FileKind kind) {
        if (kind instanceof TclKind) {
            return new TclKind(isTcl9, isVersionGiven, charset);
        } else if (kind instanceof AssemblyKind) {
            return new AssemblyKind(this);
        } else if (kind instanceof TbcxKind) {
            return new TbcxKind(this);
        }
        return kind instanceof TemplateKind templates ? templates.between(delimiters) : kind;
    }

    /** The kind whose source compiles to modules such as this one. */
    FileKind kindOf(BytecodeModule module) {
        return applyTo(FileKinds.ofLanguage(module.language()));
    }
}
