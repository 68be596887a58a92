package dev.undies.demo.manual;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import dev.undies.demo.manual.Page.Fence;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The Java blocks of one page as one class: members as they stand, and each block of statements as a method. */
final class Examples {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final String CLASS = "PageExamples";

    private final Page page;
    private final Path classes;
    private final List<String> source = new ArrayList<>();

    /** For each line of the source, the page's line. */
    private final List<Integer> origins = new ArrayList<>();

    Examples(Page page, Path classes) throws IOException {
        this.page = page;
        this.classes = classes;
        add(Fixture.IMPORTS.replace('\n', ' '), 1);
        add("public class " + CLASS + " extends " + Fixture.class.getName() + " {", 1);
        for (Fence example : page.examples()) {
            boolean members = declaresMembers(example);
            int line = example.line();
            add(members ? "" : "public void line" + line + "() throws Exception {", line);
            for (String text : example.lines()) {
                add(text, ++line);
            }
            add(members ? "" : "}", line);
        }
        add("}", page.prose().size());
    }

    /** Returns the errors, each with its page and line. */
    List<String> compile() {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        task(String.join("\n", source), diagnostics).call();
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> page.place(origins.get((int) Math.max(0, error.getLineNumber() - 1))) + ": "
                        + error.getMessage(Locale.ROOT))
                .toList();
    }

    /** Runs a compiled block of statements on a fresh fixture, and returns what it wrote. */
    String run(Fence example) throws IOException {
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, Fixture.class.getClassLoader())) {
            Fixture fixture = loader.loadClass(CLASS)
                    .asSubclass(Fixture.class)
                    .getConstructor()
                    .newInstance();
            fixture.getClass().getMethod("line" + example.line()).invoke(fixture);
            return fixture.output();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(page.place(example.line()) + ": the example did not run", e);
        }
    }

    private void add(String line, int origin) {
        source.add(line);
        origins.add(origin);
    }

    /** Variables without modifiers would parse as fields too, but count as local, so that their names can recur. */
    private boolean declaresMembers(Fence example) throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = task("class " + CLASS + " {\n" + example.text() + "\n}", diagnostics);
        ClassTree parsed =
                (ClassTree) task.parse().iterator().next().getTypeDecls().get(0);
        return diagnostics.getDiagnostics().isEmpty()
                && !parsed.getMembers().stream()
                        .allMatch(member -> member instanceof VariableTree variable
                                && variable.getModifiers().getFlags().isEmpty());
    }

    private JavacTask task(String code, DiagnosticCollector<JavaFileObject> diagnostics) {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("page:///" + CLASS + ".java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return code;
                    }
                };
        List<String> options =
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        return (JavacTask) COMPILER.getTask(null, null, diagnostics, options, null, List.of(file));
    }
}
