package dev.bobbin.tcl.commands.system;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.packages.Installation;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Host;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code exit}, {@code pid}, {@code env} and {@code tcl_platform}, and the commands that are left out. */
public final class SystemCommands {
    private SystemCommands() {}

    /** A command; for any other name, one that says that it is left out. */
    public static Command find(String name) {
        return switch (name) {
            case "exit" -> SystemCommands::exit;
            case "pid" -> SystemCommands::pid;
            default ->
                (in, words) -> {
                    throw leftOut(words[0].text());
                };
        };
    }

    /** The error for something that Tcl has and this one does not. */
    public static TclError leftOut(String what) {
        return new TclError('"' + what + "\" is left out of Bobbin's Tcl", "TCL", "UNSUPPORTED", what);
    }

    /** Ends the run as a limit does, since no script may catch it. */
    private static Value exit(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?returnCode?");
        int code = words.length == 1 ? 0 : words[1].asInt();
        if (!in.host().hasExit) {
            throw Host.withheld("exit");
        }
        in.host().exitCode = code;
        throw new LimitException(ErrorCode.CANCELLED, "the script called exit");
    }

    private static Value pid(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?channelId?");
        if (words.length == 2) {
            ChannelCommands.channels(in).get(words[1].text());
            return Text.EMPTY;
        } else if (!in.host().hasEnvironment) {
            throw Host.withheld("environment");
        }
        return Value.of(ProcessHandle.current().pid());
    }

    /** The name of the machine, if that may be told and can be found without asking the network. */
    public static String hostName(Interp in) {
        if (!in.host().hasEnvironment) {
            return "localhost";
        }
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            Value name = in.findVar(File.separatorChar == '/' ? "::env(HOSTNAME)" : "::env(COMPUTERNAME)");
            return name == null ? "localhost" : name.text();
        }
    }

    /** Makes an empty {@code env}, and the elements of {@code tcl_platform} that give nothing away. */
    public static void defineVariables(Interp in) {
        Variable env = global(in, "env");
        env.elements = new LinkedHashMap<>();
        env.traces = List.of(new Withheld());
        setPlatform(in, "platform", File.separatorChar == '/' ? "unix" : "windows");
        setPlatform(in, "engine", "Bobbin");
        setPlatform(
                in, "byteOrder", ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? "bigEndian" : "littleEndian");
        setPlatform(in, "pathSeparator", File.pathSeparator);
        setPlatform(in, "pointerSize", "8");
        setPlatform(in, "wordSize", "8");
    }

    /** Sets {@code env} to a copy of some variables, and the rest of {@code tcl_platform}. */
    public static void grantEnvironment(Interp in, Map<String, String> variables) {
        in.host().hasEnvironment = true;
        Variable env = global(in, "env");
        env.traces = List.of();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            in.variables.element(env, "env", variable.getKey(), "set").value = Value.of(variable.getValue());
        }
        describeSystem(in);
        Installation.find(in);
    }

    /** Sets the elements of {@code tcl_platform} that name the system and the user. */
    public static void describeSystem(Interp in) {
        setPlatform(in, "os", System.getProperty("os.name").replace("Mac OS X", "Darwin"));
        setPlatform(in, "osVersion", System.getProperty("os.version"));
        setPlatform(in, "machine", System.getProperty("os.arch").replace("amd64", "x86_64"));
        setPlatform(in, "user", System.getProperty("user.name"));
    }

    private static void setPlatform(Interp in, String key, String value) {
        Variable platform = global(in, "tcl_platform");
        if (platform.value == null) {
            in.variables.element(platform, "tcl_platform", key, "set").value = Value.of(value);
        }
    }

    private static Variable global(Interp in, String name) {
        return in.variables.scopes.inNamespace(in.namespaces.global, name);
    }

    /** Says why an element of {@code env} is missing. Those that a script has set itself can be read. */
    private static final class Withheld implements Variable.Trace {
        @Override
        public void fire(Interp in, Variable.Access access, String name, @Nullable String key) {
            Map<String, Variable> elements = global(in, "env").elements;
            Variable element = elements == null || key == null ? null : elements.get(key);
            if (access == Variable.Access.READ && element != null && element.value == null) {
                throw Host.withheld("environment");
            }
        }
    }
}
