package dev.undies.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one source in memory, into a class loader of its own. */
final class SourceCompiler {
    private final ClassLoader parent;

    SourceCompiler(ClassLoader parent) {
        this.parent = parent;
    }

    static JavaCompiler requireCompiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new TemplateException(
                    "Template files need a Java compiler, and the runtime at " + System.getProperty("java.home")
                            + " has none. Run on a JDK, or compile the templates with the application.",
                    null);
        }
        return compiler;
    }

    List<Class<?>> compile(Path file, String text) throws IOException {
        JavaCompiler compiler = requireCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (ApplicationClasses classes =
                new ApplicationClasses(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8), parent)) {
            List<String> options =
                    List.of("-g", "-parameters", "-proc:none", "-implicit:none", "-classpath", classPath());
            if (!compiler.getTask(
                            new StringWriter(), classes, diagnostics, options, null, List.of(new Source(file, text)))
                    .call()) {
                throw new TemplateException(
                        diagnostics.getDiagnostics().stream()
                                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                                .map(error -> file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                                .collect(Collectors.joining("\n")),
                        null);
            }
            return new Loader(parent, classes.compiled()).loadAll();
        }
    }

    private static String classPath() {
        return Stream.of("java.class.path", "jdk.module.path")
                .map(System::getProperty)
                .filter(Objects::nonNull)
                .flatMap(path -> Arrays.stream(path.split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** The file is named after its view, so a public class in it may have any name. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    /** Prefers its own classes, so that a file wins over an older copy that was compiled into the application. */
    private static final class Loader extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> compiled;

        Loader(ClassLoader parent, Map<String, ByteArrayOutputStream> compiled) {
            super("undies-template", parent);
            this.compiled = compiled;
        }

        List<Class<?>> loadAll() {
            return compiled.keySet().stream().<Class<?>>map(this::own).toList();
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return compiled.containsKey(name) ? own(name) : super.loadClass(name, resolve);
        }

        private synchronized Class<?> own(String name) {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            byte[] bytes = requireNonNull(compiled.get(name)).toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
