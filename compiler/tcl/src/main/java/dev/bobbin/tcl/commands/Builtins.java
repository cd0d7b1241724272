package dev.bobbin.tcl.commands;

import dev.bobbin.tcl.commands.binary.BinaryCommands;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.channel.EncodingCommands;
import dev.bobbin.tcl.commands.clock.ClockCommands;
import dev.bobbin.tcl.commands.core.ArrayCommands;
import dev.bobbin.tcl.commands.core.ControlCommands;
import dev.bobbin.tcl.commands.core.DictVariableCommands;
import dev.bobbin.tcl.commands.core.InfoCommands;
import dev.bobbin.tcl.commands.core.MathCommands;
import dev.bobbin.tcl.commands.core.ProcedureCommands;
import dev.bobbin.tcl.commands.core.VariableCommands;
import dev.bobbin.tcl.commands.dict.DictCommands;
import dev.bobbin.tcl.commands.events.Events;
import dev.bobbin.tcl.commands.file.FileCommands;
import dev.bobbin.tcl.commands.file.ScriptFiles;
import dev.bobbin.tcl.commands.format.FormatCommands;
import dev.bobbin.tcl.commands.list.ListCommands;
import dev.bobbin.tcl.commands.namespaces.NamespaceCommands;
import dev.bobbin.tcl.commands.oo.ObjectSystem;
import dev.bobbin.tcl.commands.packages.Packages;
import dev.bobbin.tcl.commands.regexp.RegexpCommands;
import dev.bobbin.tcl.commands.string.PrefixCommands;
import dev.bobbin.tcl.commands.string.StringCommands;
import dev.bobbin.tcl.commands.system.Precision;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.commands.tbcx.TbcxPackage;
import dev.bobbin.tcl.commands.zlib.ZlibCommand;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Limits;

/** Defines the built-in commands. A family's class is loaded only when one of its commands is first called. */
public final class Builtins {
    private Builtins() {}

    /** The commands that one class has: in a namespace, and with an ensemble of that name if one is given. */
    private enum Family implements Families.Family {
        CONTROL(
                "::",
                "",
                "break catch continue error eval expr for foreach if lmap return subst"
                        + " switch throw time timerate try uplevel while"),
        VARIABLES("::", "", "append const global incr lappend lassign lset set unset upvar variable"),
        PROCEDURES("::", "", "apply proc rename tailcall"),
        DICT_VARIABLES("::tcl::dict", "dict", "append for incr lappend map set unset update with"),
        DICTS(
                "::tcl::dict",
                "dict",
                "create exists filter get getdef getwithdefault info keys merge remove replace size values"),
        LISTS(
                "::",
                "",
                "concat join ledit lindex linsert list llength lpop lrange lremove lrepeat lreplace lreverse lsearch"
                        + " lseq lsort split"),
        STRINGS(
                "::tcl::string",
                "string",
                "bytelength cat compare equal first index insert is last length map match range repeat replace"
                        + " reverse tolower totitle toupper trim trimleft trimright wordend wordstart"),
        PREFIXES("::tcl::prefix", "tcl::prefix", "all longest match"),
        CHANNELS("::", "", "close eof fblocked fconfigure fcopy flush foreachLine gets open puts read seek tell"),
        CHAN(
                "::tcl::chan",
                "chan",
                "blocked close configure copy create eof flush gets names pending pipe pop postevent"
                        + " push puts read seek tell truncate"),
        ENCODING("::tcl::encoding", "encoding", "convertfrom convertto dirs names profiles system"),
        FILE(
                "::tcl::file",
                "file",
                "atime attributes channels copy delete dirname executable exists extension home"
                        + " isdirectory isfile join link lstat mkdir mtime nativename normalize owned pathtype"
                        + " readable readlink rename rootname separator size split stat system tail"
                        + " tempdir tempfile tildeexpand type volumes writable"),
        SCRIPT_FILES("::", "", "cd glob pwd readFile source writeFile"),
        CLOCK("::tcl::clock", "clock", "add clicks format microseconds milliseconds scan seconds"),
        SYSTEM("::", "", "exec exit load pid socket unload"),
        ARRAYS(
                "::tcl::array",
                "array",
                "anymore donesearch exists for get names nextelement set size startsearch statistics unset"),
        INFO(
                "::tcl::info",
                "info",
                "args body cmdcount commands complete constant default errorstack exists frame functions"
                        + " globals hostname level library loaded locals nameofexecutable patchlevel procs script"
                        + " sharedlibextension tclversion vars"),
        NAMESPACES(
                "::tcl::namespace",
                "namespace",
                "children code current delete ensemble eval exists export forget import inscope"
                        + " origin parent path qualifiers tail unknown upvar which"),
        REGEXP("::", "", "regexp regsub"),
        FORMAT("::", "", "format scan"),
        BINARY("::tcl::binary", "binary", "decode encode format scan"),
        ZLIB("::", "", "zlib"),
        OPERATORS("::tcl::mathop", "", "! != % & * ** + - / < << <= == > >= >> ^ eq ge gt in le lt ne ni | ~"),
        FUNCTIONS(
                "::tcl::mathfunc",
                "",
                "abs acos asin atan atan2 bool ceil cos cosh double entier" + " exp floor fmod hypot int isfinite"
                        + " isinf isnan isnormal isqrt issubnormal isunordered"
                        + " log log10 max min pow rand round sin sinh sqrt srand tan tanh wide"),
        ;

        final String namespace;
        final String ensemble;
        final String names;

        Family(String namespace, String ensemble, String names) {
            this.namespace = namespace;
            this.ensemble = ensemble;
            this.names = names;
        }

        @Override
        public Command find(String name) {
            return switch (this) {
                case CONTROL -> ControlCommands.find(name);
                case VARIABLES -> VariableCommands.find(name);
                case PROCEDURES -> ProcedureCommands.find(name);
                case DICT_VARIABLES -> DictVariableCommands.find(name);
                case DICTS -> DictCommands.find(name);
                case LISTS -> ListCommands.find(name);
                case STRINGS -> StringCommands.find(name);
                case PREFIXES -> PrefixCommands.find(name);
                case CHANNELS, CHAN -> ChannelCommands.find(name);
                case ENCODING -> EncodingCommands.find(name);
                case FILE -> FileCommands.find(name);
                case SCRIPT_FILES -> ScriptFiles.find(name);
                case CLOCK -> ClockCommands.find(name);
                case SYSTEM -> SystemCommands.find(name);
                case ARRAYS -> ArrayCommands.find(name);
                case INFO -> InfoCommands.find(name);
                case NAMESPACES -> NamespaceCommands.find(name);
                case REGEXP -> RegexpCommands.find(name);
                case FORMAT -> FormatCommands.find(name);
                case BINARY -> BinaryCommands.find(name);
                case ZLIB -> ZlibCommand::run;
                case OPERATORS -> MathCommands.operator(name);
                case FUNCTIONS -> MathCommands.function(name);
            };
        }
    }

    /** An interpreter with every built-in command. */
    public static Interp newInterp(Limits limits, boolean isTcl9) {
        Interp in = new Interp(limits, isTcl9);
        for (Family family : Family.values()) {
            Families.define(in, family.namespace, family.ensemble, family.names, family);
        }
        Variable version = in.variables.scopes.inNamespace(in.namespaces.global, "tcl_version");
        version.value = Value.of(isTcl9 ? "9.1" : "8.6");
        in.variables.scopes.inNamespace(in.namespaces.global, "tcl_patchLevel").value =
                Value.of(isTcl9 ? "9.1.0" : "8.6.13");
        SystemCommands.defineVariables(in);
        Precision.install(in);
        Events.install(in);
        Packages.install(in);
        ObjectSystem.install(in);
        TbcxPackage.install(in);
        return in;
    }
}
