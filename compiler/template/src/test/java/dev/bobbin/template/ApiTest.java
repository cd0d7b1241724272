package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.bobbin.template.client.GroupCalls;
import dev.bobbin.template.client.HookCalls;
import dev.bobbin.template.client.InstanceCalls;
import dev.bobbin.template.oracle.ChangedImports;
import dev.bobbin.template.oracle.Transcript;
import dev.bobbin.vm.Sized;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Drives ST4 and Bobbin through the same calls. */
class ApiTest {
    /** What a user of ST4 may name: a class, and then its members, of which every overload counts. */
    private static final String SURFACE = """
            ST new add addAggr remove getAttribute getAttributes render format write getName isAnonSubtemplate
              toString impl groupThatCreatedThisInstance VERSION UNKNOWN_NAME EMPTY_ATTR IMPLICIT_ARG_NAME
            ST$AttributeList new
            ST$RegionType IMPLICIT EMBEDDED EXPLICIT
            compiler.CompiledST name template nativeGroup formalArguments hasFormalArgs dump disasm instrs
            compiler.FormalArgument new name index
            STGroup new getInstanceOf isDefined lookupTemplate rawGetTemplate getTemplateNames isDictionary
              rawGetDictionary getName getFileName getRootDirURL getURL show defineTemplate undefineTemplate
              defineDictionary importTemplates getImportedGroups load loadGroupFile unload registerRenderer
              getAttributeRenderer registerModelAdaptor getModelAdaptor setListener getListener createStringTemplate
              encoding delimiterStartChar delimiterStopChar iterateAcrossValues errMgr defaultGroup verbose
              trackCreationEvents DEFAULT_ERR_MGR DICT_KEY DEFAULT_KEY GROUP_FILE_EXTENSION TEMPLATE_FILE_EXTENSION
            STGroupFile new fileName url
            STGroupDir new groupDirName root
            STRawGroupDir new
            STGroupString new sourceName text
            STWriter NO_WRAP pushIndentation popIndentation pushAnchorPoint popAnchorPoint setLineWidth index write
              writeWrap writeSeparator
            AutoIndentWriter new indent out newline indents anchors anchors_sp atStartOfLine charPosition charIndex
              lineWidth write writeWrap writeSeparator
            NoIndentWriter new write
            AttributeRenderer toString
            StringRenderer new toString escapeHTML
            NumberRenderer new toString
            DateRenderer new toString
            ModelAdaptor getProperty
            misc.ObjectModelAdaptor new getProperty
            misc.MapModelAdaptor new getProperty
            misc.STModelAdaptor new getProperty
            misc.AggregateModelAdaptor new getProperty
            misc.Aggregate new properties get
            STErrorListener compileTimeError runTimeError IOError internalError
            misc.ErrorManager new DEFAULT_ERROR_LISTENER listener
            misc.ErrorBuffer new errors toString
            misc.ErrorType message
            misc.STMessage new error self arg arg2 arg3 cause
            misc.STRuntimeMessage ip scope getSourceLocation
            misc.STCompiletimeMessage
            misc.STGroupCompiletimeMessage
            misc.STLexerMessage
            compiler.STException new
            misc.STNoSuchPropertyException new o propertyName
            misc.STNoSuchAttributeException new name scope
            misc.AmbiguousMatchException new
            misc.MultiMap new map
            misc.Misc newline
            """;

    @TestFactory
    Stream<DynamicTest> theSameCallsGiveTheSameResults(@TempDir Path folder) {
        return Stream.of(InstanceCalls.class, GroupCalls.class, HookCalls.class)
                .flatMap(calls -> Arrays.stream(calls.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .map(method -> DynamicTest.dynamicTest(method.getName(), () -> {
                    Method twin = ChangedImports.twin(method.getDeclaringClass())
                            .getMethod(method.getName(), Transcript.class);
                    List<String> expected = transcript(method, folder);
                    List<String> actual = transcript(twin, folder);
                    assertFalse(expected.isEmpty());
                    assertEquals(expected.size(), actual.size());
                    assertAll(IntStream.range(0, expected.size())
                            .mapToObj(index -> () -> assertEquals(expected.get(index), actual.get(index))));
                }));
    }

    private static List<String> transcript(Method calls, Path folder) throws Exception {
        Transcript log = new Transcript(Files.createTempDirectory(folder, null));
        calls.invoke(null, log);
        return log.lines();
    }

    @TestFactory
    Stream<DynamicTest> eachMemberHasTheSameSignature() {
        return SURFACE.replace("\n  ", " ")
                .lines()
                .map(line -> line.split(" "))
                .map(words -> DynamicTest.dynamicTest(words[0], () -> {
                    Class<?> theirs = Class.forName("org.stringtemplate.v4." + words[0]);
                    Class<?> ours = Class.forName("dev.bobbin.template." + words[0]);
                    assertEquals(shape(theirs), shape(ours));
                    Set<String> missing = new TreeSet<>();
                    for (String member : Arrays.asList(words).subList(1, words.length)) {
                        assertFalse(signatures(theirs, member).isEmpty(), member);
                        missing.addAll(signatures(theirs, member));
                        missing.removeAll(signatures(ours, member));
                    }
                    assertEquals(Set.of(), missing);
                }));
    }

    /** An instance also tells the memory limit its size. */
    private static String shape(Class<?> type) {
        List<Class<?>> interfaces = new ArrayList<>(List.of(type.getInterfaces()));
        interfaces.removeAll(List.of(Cloneable.class, Sized.class));
        return ChangedImports.renamed(type.toGenericString() + " " + type.getSuperclass() + interfaces);
    }

    /**
     * Leaves out what takes a type of the ANTLR runtime, ST4's own bytecode, and of protected members all but {@code
     * load}.
     */
    private static List<String> signatures(Class<?> type, String name) {
        Stream<? extends Member> members = name.equals("new")
                ? Stream.of(type.getConstructors())
                : Stream.<Member>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getFields()))
                        .filter(member -> member.getName().equals(name) && !member.isSynthetic());
        return members.filter(member -> Modifier.isPublic(member.getModifiers()) || name.equals("load"))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .filter(signature -> !signature.contains("org.antlr.") && !signature.contains("byte[]"))
                .map(signature -> signature.replaceAll(
                        "final (?=\\S+ \\S+ErrorType.message)|synchronized |volatile |transient "
                                + "| throws \\S+STNoSuchPropertyException",
                        ""))
                .map(ChangedImports::renamed)
                .toList();
    }
}
