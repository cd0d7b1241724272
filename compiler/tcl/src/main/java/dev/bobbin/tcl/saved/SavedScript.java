package dev.bobbin.tcl.saved;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A module that {@link ScriptSaver} made, opened for one interpreter. Its code has not been verified. */
public final class SavedScript implements Sized {
    // As Tcl packs them: the major and minor versions, the patch level, and 2 for a final release.
    private static final int TCL_8 = 0x08060D02;
    private static final int TCL_9 = 0x09010002;

    private static final int BYTES_PER_OBJECT = 48;
    private static final int OBJECTS_PER_FUNCTION = 8;

    final BytecodeModule module;
    final Catalog catalog;
    private final List<SavedText> texts = new ArrayList<>();
    private long bytes;

    /**
     * Opens a module.
     *
     * @throws VerifyException if it is not a saved script, or is one for the other version of Tcl
     */
    public SavedScript(BytecodeModule module, boolean isTcl9) {
        module.requireLanguage(Instructions.LANGUAGE);
        this.module = module;
        try {
            this.catalog = new Catalog(module);
        } catch (IllegalArgumentException malformed) {
            throw new VerifyException(ErrorCode.BAD_FILE, "not a saved script: " + malformed.getMessage(), null);
        }
        checkVersion(module.languageVersion(), versionOf(isTcl9));
        for (String text : catalog.texts) {
            texts.add(new SavedText(this, texts.isEmpty() ? module.sourceName() : Unit.NO_FILE, text));
        }
        for (int function = 1; function < module.functions().size(); function++) {
            texts.get(catalog.textOf(function)).add(function);
        }
    }

    static int versionOf(boolean isTcl9) {
        return isTcl9 ? TCL_9 : TCL_8;
    }

    private static void checkVersion(int saved, int own) {
        if (saved >>> 24 != own >>> 24 || saved >>> 16 > own >>> 16) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT,
                    "incompatible Tcl version: the code was compiled for " + nameOf(saved) + ", and this is "
                            + nameOf(own),
                    null);
        }
    }

    private static String nameOf(int version) {
        return (version >>> 24) + "." + (version >>> 16 & 0xFF);
    }

    /** The source of the script itself, whose first function is the top block. */
    public SavedText script() {
        return texts.get(0);
    }

    /** The texts that are found by their characters, since they have no place in the script. */
    public List<SavedText> looseTexts() {
        return texts.subList(1, texts.size());
    }

    @Override
    public long ownBytes() {
        if (bytes == 0) {
            for (FunctionCode function : module.functions()) {
                bytes += bytesOf(function);
            }
        }
        return bytes;
    }

    private static long bytesOf(FunctionCode function) {
        long objects = (long) OBJECTS_PER_FUNCTION
                + function.localCount()
                + function.ranges().size();
        long plain = function.code().length()
                + 3L * Integer.BYTES * function.sourceMap().size();
        for (AuxData table : function.auxData()) {
            plain += 8L * table.toString().length();
        }
        for (String name : function.localNames()) {
            plain += name.length();
        }
        for (Deque<Constant> left = new ArrayDeque<>(function.constants()); !left.isEmpty(); objects++) {
            Constant constant = left.pop();
            if (constant instanceof Constant.Sequence list) {
                left.addAll(list.items());
            } else if (constant instanceof Constant.Text text) {
                plain += 2L * text.value().length();
            } else if (constant instanceof Constant.Binary binary) {
                plain += binary.value().length();
            }
        }
        return plain + BYTES_PER_OBJECT * objects;
    }
}
