package dev.bobbin.tcl.commands.events;

import static java.util.Objects.requireNonNullElse;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.core.ControlCommands;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;

/** {@code interp}, where the only path is the empty one, which names the interpreter itself. */
final class InterpCommand implements Command {
    private static final Choices SUBCOMMANDS = new Choices(
            "option",
            "alias aliases bgerror cancel children create debug delete eval exists expose hide hidden issafe"
                    + " invokehidden limit marktrusted recursionlimit slaves share target transfer");
    private static final Choices LIMITS = new Choices("limit type", "commands time");
    private static final String ALIAS_USAGE = "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?";

    @Override
    public Value invoke(Interp in, Value[] given) {
        TclError.checkCount(given, 1, -1, "cmd ?arg ...?");
        String subcommand = SUBCOMMANDS.match(given[1]);
        Value[] words = Arrays.copyOfRange(given, 1, given.length);
        words[0] = Value.of(given[0] + " " + subcommand);
        return switch (subcommand) {
            case "alias" -> alias(in, words);
            case "bgerror" -> errorHandler(in, words);
            case "cancel", "create", "debug" -> throw SystemCommands.leftOut("interp " + subcommand);
            case "delete" -> delete(words);
            case "eval" -> {
                check(words, 2, -1, "path arg ?arg ...?");
                yield in.evalLater(ControlCommands.scriptIn(words, 2));
            }
            case "exists" -> exists(words);
            case "expose" -> {
                check(words, 2, 3, "path hiddenCmdName ?cmdName?");
                yield HiddenCommands.of(in).expose(in, words[2].text(), words[words.length - 1].text());
            }
            case "hide" -> {
                check(words, 2, 3, "path cmdName ?hiddenCmdName?");
                yield HiddenCommands.of(in).hide(in, words[2].text(), words[words.length - 1].text());
            }
            case "invokehidden" ->
                HiddenCommands.of(in).invoke(in, words, "path ?-namespace ns? ?-global? ?--? cmd ?arg ..?");
            case "limit" -> {
                check(words, 2, -1, "path limitType ?-option value ...?");
                LIMITS.match(words[2]);
                throw refusal("limits on current interpreter inaccessible", "SELF");
            }
            case "marktrusted" -> {
                check(words, 1, 1, "path");
                if (isSafe(in)) {
                    throw refusal("permission denied: safe interpreter cannot mark trusted", "UNSAFE");
                }
                yield Text.EMPTY;
            }
            case "recursionlimit" -> recursionLimit(in, words);
            case "share", "transfer" -> {
                check(words, 3, 3, "srcPath channelId destPath");
                ChannelCommands.channels(in).get(words[2].text());
                checkPath(words[3]);
                yield Text.EMPTY;
            }
            case "target" -> target(in, words);
            default -> describe(in, subcommand, words);
        };
    }

    private static Value describe(Interp in, String subcommand, Value[] words) {
        check(words, 0, 1, "?path?");
        return switch (subcommand) {
            case "aliases" -> Aliases.of(in).tokens();
            case "hidden" -> HiddenCommands.of(in).tokens(in);
            case "issafe" -> Value.of(isSafe(in));
            default -> TclList.EMPTY;
        };
    }

    /** Libraries ask in order to learn whether they may use files. */
    private static boolean isSafe(Interp in) {
        return !in.host().hasFiles;
    }

    private static Value alias(Interp in, Value[] words) {
        check(words, 2, -1, ALIAS_USAGE);
        String name = words[2].text();
        if (words.length == 3) {
            return requireNonNullElse(Aliases.of(in).targetOf(name), TclList.EMPTY);
        } else if (words.length > 4) {
            checkPath(words[3]);
            return Value.of(Aliases.of(in).define(in, name, TclList.copyOf(words, 4, words.length)));
        } else if (!words[3].isEmpty()) {
            throw TclError.usage(words, ALIAS_USAGE);
        }
        Aliases.of(in).delete(in, name);
        return Text.EMPTY;
    }

    /** The path of the interpreter that an alias leads to. */
    private static Value target(Interp in, Value[] words) {
        check(words, 2, 2, "path alias");
        String token = words[2].text();
        if (Aliases.of(in).targetOf(token) == null) {
            throw new TclError(
                    "alias \"" + token + "\" in path \"" + words[1] + "\" not found", "TCL", "LOOKUP", "ALIAS", token);
        }
        return Text.EMPTY;
    }

    private static Value errorHandler(Interp in, Value[] words) {
        check(words, 1, 2, "path ?cmdPrefix?");
        BackgroundErrors errors = BackgroundErrors.of(in);
        if (words.length == 3) {
            if (sizeOf(words[2]) < 1) {
                throw refusal("cmdPrefix must be list of length >= 1", "BGERRORFORMAT");
            }
            errors.handler = words[2];
        }
        return errors.handler;
    }

    private static Value delete(Value[] words) {
        if (words.length == 1) {
            return Text.EMPTY;
        }
        checkPath(words[1]);
        throw refusal("cannot delete the current interpreter", "DELETESELF");
    }

    private static Value exists(Value[] words) {
        TclError.checkCount(words, 0, 1, "?path?");
        return Value.of(words.length == 1 || sizeOf(words[1]) == 0);
    }

    /** The embedder's limit on call depth stands above any that a script sets. */
    private static Value recursionLimit(Interp in, Value[] words) {
        check(words, 1, 2, "path ?newlimit?");
        if (words.length == 2) {
            return Value.of(in.recursionLimit());
        }
        int limit = words[2].asInt();
        if (limit <= 0) {
            throw refusal("recursion limit must be > 0", "BADLIMIT");
        }
        in.setRecursionLimit(limit);
        if (in.depth() > limit) {
            throw new TclError("falling back due to new recursion limit", "TCL", "RECURSION");
        }
        return words[2];
    }

    /** The length of a list, or -1 if the word is none. */
    private static int sizeOf(Value word) {
        try {
            return word.asList().size();
        } catch (TclError noList) {
            return -1;
        }
    }

    /** Checks the number of a subcommand's arguments, and that the first, if there is one, is this interpreter. */
    private static void check(Value[] words, int least, int most, String parameters) {
        TclError.checkCount(words, least, most, parameters);
        if (words.length > 1) {
            checkPath(words[1]);
        }
    }

    static void checkPath(Value path) {
        if (!path.asList().isEmpty()) {
            throw new TclError("could not find interpreter \"" + path + '"', "TCL", "LOOKUP", "INTERP", path.text());
        }
    }

    static TclError refusal(String message, String code) {
        return new TclError(message, "TCL", "OPERATION", "INTERP", code);
    }
}
