package dev.bobbin.cli.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists all that code outside Bobbin can name: the public and protected members of the packages exported to all. */
final class Surface {
    private static final Pattern EXPORT = Pattern.compile("(?m)^\\s*exports ([\\w.]+);");
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Surface() {}

    /** The exported types of every module, nested ones included, by name. */
    static List<Class<?>> types(Path root) throws IOException, ClassNotFoundException {
        List<Path> modules = new ArrayList<>(filesIn(root.resolve("compiler")));
        modules.add(root.resolve("vm-core"));
        List<Class<?>> types = new ArrayList<>();
        for (Path module : modules) {
            Path sources = module.resolve("src/main/java");
            for (String exported : exportsOf(sources.resolve("module-info.java"))) {
                for (Path file : filesIn(sources.resolve(exported.replace('.', '/')))) {
                    String name = file.getFileName().toString();
                    if (name.matches("\\w+\\.java")) {
                        String whole = exported + "." + name.replace(".java", "");
                        add(Class.forName(whole, false, Surface.class.getClassLoader()), types);
                    }
                }
            }
        }
        types.sort(Comparator.comparing(Class::getName));
        return types;
    }

    private static List<String> exportsOf(Path descriptor) throws IOException {
        return EXPORT.matcher(Files.exists(descriptor) ? Files.readString(descriptor) : "")
                .results()
                .map((MatchResult export) -> export.group(1))
                .toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void add(Class<?> type, List<Class<?>> types) {
        if (isVisible(type.getModifiers())) {
            types.add(type);
            Arrays.stream(type.getDeclaredClasses()).forEach(nested -> add(nested, types));
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** A type's declaration and then its members, with every type under its full name. */
    static List<String> linesOf(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(declarationOf(type)));
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .forEach(members -> Arrays.stream((Member[]) members)
                        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                        .filter(member -> !isImplied(member))
                        .sorted(Comparator.comparing(Member::getName).thenComparing(Surface::lineOf))
                        .forEach(member -> lines.add("    " + lineOf(member))));
        return lines;
    }

    /** What every object or enum has. */
    private static boolean isImplied(Member member) {
        return member instanceof Method
                && (List.of("equals", "hashCode").contains(member.getName())
                        || (member.getName().equals("toString") && ((Method) member).getParameterCount() == 0)
                        || (member.getDeclaringClass().isEnum()
                                && List.of("values", "valueOf").contains(member.getName())));
    }

    private static String declarationOf(Class<?> type) {
        String kind = type.isInterface() ? "interface " : type.isEnum() ? "enum " : type.isRecord() ? "record " : "";
        List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (kind.isEmpty() && type.getSuperclass() != Object.class) {
            parents.add(0, type.getGenericSuperclass());
        }
        return (type.isSealed() && !type.isEnum() ? "sealed " : "")
                + (kind.isEmpty() ? modifiersOf(type.getModifiers()) + "class " : kind)
                + type.getName()
                + variablesOf(type.getTypeParameters())
                + join(" : ", parents.toArray(new Type[0]), "");
    }

    private static String lineOf(Member member) {
        String start = modifiersOf(member.getModifiers());
        if (member instanceof Field field) {
            return field.isEnumConstant()
                    ? field.getName()
                    : start + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String name = code instanceof Constructor<?>
                ? "new"
                : ((Method) code).getGenericReturnType().getTypeName() + " " + code.getName();
        String parameters = join("", code.getGenericParameterTypes(), "");
        return start
                + (variablesOf(code.getTypeParameters()) + " " + name).strip()
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + join(" throws ", code.getGenericExceptionTypes(), "");
    }

    private static String modifiersOf(int modifiers) {
        return (modifiers & SHOWN) == 0 ? "" : Modifier.toString(modifiers & SHOWN) + " ";
    }

    private static String variablesOf(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName()
                                + join(" extends ", variable.getBounds(), "").replace(" extends java.lang.Object", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String join(String before, Type[] types, String after) {
        return types.length == 0
                ? ""
                : Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
    }
}
