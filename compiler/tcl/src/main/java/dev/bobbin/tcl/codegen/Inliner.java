package dev.bobbin.tcl.codegen;

import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.code.Opcode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compiles built-in commands in line. Each method first looks at the words, and emits nothing if it gives false or
 * throws a {@link TclError}; the command is then called like any other, and so fails only if it is reached.
 */
final class Inliner {
    private static final Set<String> PLAIN = Set.of(
            "::puts",
            "::format",
            "::scan",
            "::regexp",
            "::split",
            "::join",
            "::concat",
            "::list",
            "::lindex",
            "::lrange",
            "::linsert",
            "::lreplace",
            "::lreverse",
            "::lrepeat",
            "::lsearch",
            "::lassign",
            "::unset",
            "::global",
            "::variable",
            "::upvar",
            "::gets",
            "::read",
            "::eof",
            "::set",
            "::lappend",
            "::append",
            "::incr",
            "::error",
            "::tcl::dict::get",
            "::tcl::dict::exists",
            "::tcl::dict::create",
            "::tcl::dict::keys",
            "::tcl::dict::size");

    private final Compiler compiler;

    Inliner(Compiler compiler) {
        this.compiler = compiler;
    }

    /** Whether a built-in can neither end a loop nor redefine a command, traces aside. */
    static boolean runsNoScript(String builtin) {
        return PLAIN.contains(builtin)
                || Stream.of("string", "info", "array", "binary")
                        .anyMatch(family -> builtin.startsWith("::tcl::" + family + "::"));
    }

    boolean tryInline(String builtin, List<Word> words, boolean wanted) {
        try {
            return inline(builtin, words, wanted);
        } catch (TclError raisedWhenReached) {
            return false;
        }
    }

    boolean inline(String builtin, List<Word> words, boolean wanted) {
        Places places = compiler.places;
        Loops loops = compiler.loops;
        return switch (builtin) {
            case "::set" -> words.size() == 2 ? places.read(words.get(1)) : places.update(Update.SET, words, wanted);
            case "::incr" -> places.update(Update.INCR, words, wanted);
            case "::append" -> places.update(Update.APPEND, words, wanted);
            case "::lappend" -> places.update(Update.LAPPEND, words, wanted);
            case "::lset" -> places.update(Update.LSET, words, wanted);
            case "::lassign" -> !wanted && places.unpack(words);
            case "::tcl::dict::set" -> places.update(Update.DICT_SET, words, wanted);
            case "::tcl::dict::unset" -> places.update(Update.DICT_UNSET, words, wanted);
            case "::tcl::dict::incr" -> places.update(Update.DICT_INCR, words, wanted);
            case "::tcl::dict::append" -> places.update(Update.DICT_APPEND, words, wanted);
            case "::tcl::dict::lappend" -> places.update(Update.DICT_LAPPEND, words, wanted);
            case "::tcl::info::exists" -> words.size() == 2 && places.exists(words.get(1));
            case "::expr" -> words.size() == 2 && compiler.expressions.command(words.get(1));
            case "::if" -> new Conditionals(compiler).compile(words, wanted);
            case "::switch" -> new Switches(compiler).compile(words, wanted);
            case "::while" -> loops.whileLoop(words);
            case "::for" -> loops.forLoop(words);
            case "::foreach", "::lmap", "::tcl::dict::for", "::tcl::dict::map" -> loops.overLists(builtin, words);
            case "::break", "::continue" -> words.size() == 1 && loops.leaveTurn(builtin.equals("::break"));
            case "::return" -> leave(words);
            case "::catch" -> new Handlers(compiler).catchCommand(words);
            case "::try" -> new Handlers(compiler).tryCommand(words);
            case "::subst" -> new Handlers(compiler).substCommand(words);
            case "::tcl::dict::update" -> new Handlers(compiler).dictUpdate(words);
            case "::list" -> simple(words, words.size() - 1, Instructions.LIST, words.size() - 1L);
            case "::tcl::string::cat" -> simple(words, words.size() - 1, Instructions.JOIN, words.size() - 1L);
            case "::lindex" -> simple(words, 2, Instructions.LINDEX);
            case "::llength" -> simple(words, 1, Instructions.LLENGTH);
            case "::tcl::dict::get" -> simple(words, 2, Instructions.DICT_GET);
            case "::tcl::string::length" -> simple(words, 1, Instructions.STRING_LENGTH);
            case "::tcl::string::index" -> simple(words, 2, Instructions.STRING_INDEX);
            case "::tcl::string::equal" ->
                simple(words, 2, Instructions.OPERATE, Operator.ALL.indexOf(Operator.TEXT_EQUAL), 2);
            default -> false;
        };
    }

    private boolean simple(List<Word> words, int arguments, int opcode, long... operands) {
        if (words.size() - 1 != arguments) {
            return false;
        }
        words.subList(1, words.size()).forEach(compiler::word);
        compiler.code.emit(opcode, operands);
        return true;
    }

    private boolean leave(List<Word> words) {
        if (!compiler.isProcedure || compiler.loops.isWithinCatch() || words.size() > 2) {
            return false;
        }
        compiler.word(words.size() == 2 ? words.get(1) : Word.literal("", -1, -1));
        compiler.code.emit(Opcode.RETURN);
        return true;
    }

    /** Checks how many words follow a command's name. */
    static void checkCount(List<Word> words, boolean isRight, String parameters) {
        if (!isRight) {
            throw TclError.usage(words.get(0).constant() + " " + parameters);
        }
    }
}
