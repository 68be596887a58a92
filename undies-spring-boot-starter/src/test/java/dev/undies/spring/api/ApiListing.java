package dev.undies.spring.api;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.undies.sheet.Format;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ObjectUtils;

/** Lists what programs can use of a module, one line for each thing that they could depend on. */
final class ApiListing {
    private ApiListing() {}

    static SortedSet<String> of(Class<?> inModule) {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .importUrl(inModule.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(type -> !type.getName().contains(".internal.")
                                && !type.getName().endsWith("-info"))
                        .map(JavaClass::reflect)
                        .filter(ApiListing::isApi)
                        .forEach(type -> describe(type, lines));
        return lines;
    }

    static boolean isApi(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.getName().contains(".internal.")
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    /** Members of hidden superclasses count as the type's own. */
    static Stream<Member> members(Class<?> type) {
        Stream<Member> forSubclasses = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isProtected(member.getModifiers()))
                // Its Javadoc keeps this constructor for the back ends, which stand in other packages.
                .filter(member -> !(type == Format.class && member instanceof Constructor));
        // The compiler's bridges to these have lost their generic types.
        Class<?> parent = type.getSuperclass();
        Member[] bridged = parent == null || isApi(parent) ? new Member[0] : parent.getMethods();
        return Stream.concat(
                        forSubclasses,
                        Stream.<Member[]>of(type.getFields(), type.getConstructors(), type.getMethods(), bridged)
                                .flatMap(Stream::of))
                .filter(member -> !member.isSynthetic())
                .filter(member -> member.getDeclaringClass() == type
                        || (member.getDeclaringClass().getName().startsWith("dev.undies.")
                                && !isApi(member.getDeclaringClass())))
                .filter(member -> !(type.isEnum()
                        && member instanceof Method
                        && member.getName().startsWith("value")));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        String name = shorten(type.getName());
        String kind = type.isAnnotation()
                ? "annotation"
                : type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        lines.add(name + " is " + kind + " " + type.getName() + variables(type.getTypeParameters()));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> isApi(parent) && !parent.getPackageName().startsWith("java.lang")
                        || parent.getName().endsWith("Exception"))
                .forEach(parent -> lines.add(name + " extends " + shorten(parent.getName())));
        members(type).forEach(member -> lines.add(name + " " + shorten(signature(member))));
    }

    private static String signature(Member member) {
        String modifiers =
                Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT));
        if (member instanceof Method element && element.getDefaultValue() != null) {
            modifiers = "default \"" + ObjectUtils.nullSafeToString(element.getDefaultValue()) + "\"";
        }
        String suffix = modifiers.isEmpty() ? "" : " [" + modifiers + "]";
        if (member instanceof Field field) {
            return field.getName() + ": " + field.getGenericType().getTypeName() + suffix;
        }
        Executable code = (Executable) member;
        String call = "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "..." : "") + ")";
        return (code instanceof Method method
                                ? method.getName() + variables(method.getTypeParameters()) + call + ": "
                                        + method.getGenericReturnType().getTypeName()
                                : "new" + call)
                        .replace("[]...", "...")
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getGenericExceptionTypes()))
                + suffix;
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName()
                                + (" extends " + names(variable.getBounds())).replace(" extends java.lang.Object", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String shorten(String text) {
        return text.replaceAll("\\b(dev\\.undies|java)\\.([a-z]+\\.)*", "").replace('$', '.');
    }
}
