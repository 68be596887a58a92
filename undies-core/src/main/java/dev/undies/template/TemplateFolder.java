package dev.undies.template;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Templates in {@code .java} files, compiled when first used and again whenever their content changes. The name {@code
 * orders/list} means the file {@code orders/list.java}, whose top-level classes may have any names. Each file is compiled
 * alone, and sees the public classes of the application. Safe for use by several threads.
 *
 * <p>This runs the code in the folder, so nobody else may write there. It needs a JDK, not only a JRE.
 */
public final class TemplateFolder {
    private static final Pattern NAME_PART = Pattern.compile("[\\p{L}\\p{N}_-][\\p{L}\\p{N}_.-]*");

    private record Loaded(ByteBuffer source, List<Object> instances) {}

    private final Path root;
    private final ClassLoader parent;
    private final Function<Class<?>, ?> dependencies;
    private final Map<Path, Loaded> loaded = new ConcurrentHashMap<>();

    private TemplateFolder(Path root, ClassLoader parent, Function<Class<?>, ?> dependencies) {
        this.root = root;
        this.parent = parent;
        this.dependencies = dependencies;
    }

    /**
     * Returns the templates under {@code folder}. Their constructors can take nothing but this {@code TemplateFolder}.
     *
     * @throws TemplateException if there is no such folder, or no compiler
     */
    public static TemplateFolder of(Path folder) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), TemplateFolder.class.getClassLoader());
        return of(folder, loader, type -> {
            throw new IllegalArgumentException(
                    "Nothing provides a " + type.getName() + "; pass dependencies to TemplateFolder.of");
        });
    }

    /**
     * Returns the templates under {@code folder}, compiled against the classes of {@code parent}. Each constructor
     * parameter, other than a {@code TemplateFolder}, is asked of {@code dependencies} by its type.
     *
     * @throws TemplateException if there is no such folder, or no compiler
     */
    public static TemplateFolder of(Path folder, ClassLoader parent, Function<Class<?>, ?> dependencies) {
        SourceCompiler.requireCompiler();
        try {
            if (!Files.isDirectory(folder)) {
                throw new TemplateException(
                        "The template folder " + folder.toAbsolutePath()
                                + " does not exist; create it, or name another.",
                        null);
            }
            return new TemplateFolder(folder.toRealPath(), parent, dependencies);
        } catch (IOException e) {
            throw new TemplateException("The template folder " + folder + " cannot be read: " + e, e);
        }
    }

    /**
     * Returns the templates in the named file as it is now. The list is empty if there is no such file, or if the name or
     * a symbolic link would lead out of the folder.
     *
     * @throws TemplateException if the file does not compile, or its name is not legal
     */
    public List<Template<?>> find(String name) {
        List<Template<?>> templates = new ArrayList<>();
        for (Object instance : instances(name)) {
            if (instance instanceof Template<?> template) {
                templates.add(template);
            }
        }
        return List.copyOf(templates);
    }

    /** Returns an HTML template that renders the named file as it is at that moment, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> HtmlTemplate<M> html(String name) {
        return (h, model) -> current(HtmlTemplate.class, name).render(h, model);
    }

    /** Returns an XML template that renders the named file as it is at that moment, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> XmlTemplate<M> xml(String name) {
        return (x, model) -> current(XmlTemplate.class, name).render(x, model);
    }

    /** Returns a text template that renders the named file as it is at that moment, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> TextTemplate<M> text(String name) {
        return (t, model) -> current(TextTemplate.class, name).render(t, model);
    }

    /** Returns a workbook template that renders the named file as it is at that moment, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> SheetTemplate<M> sheet(String name) {
        return (book, model) -> current(SheetTemplate.class, name).render(book, model);
    }

    /** Returns a layout that renders the named file as it is at that moment, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <B, M> Layout<B, M> layout(String name) {
        return (builder, model, content) -> current(Layout.class, name).render(builder, model, content);
    }

    private <T> T current(Class<T> kind, String name) {
        return instances(name).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new TemplateException(
                        "There is no " + kind.getSimpleName() + " \"" + name + "\": it would be a class in " + name
                                + ".java under " + root + ".",
                        null));
    }

    private List<Object> instances(String name) {
        List<String> parts = List.of(name.split("/", -1));
        if (parts.contains("") || parts.contains(".") || name.contains("\\") || parts.contains("..")) {
            return List.of();
        }
        Path file;
        try {
            file = root.resolve(name + ".java");
        } catch (InvalidPathException notOnThisSystem) {
            return List.of();
        }
        try {
            if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(root)) {
                loaded.remove(file);
                return List.of();
            }
            if (!parts.stream().allMatch(part -> NAME_PART.matcher(part).matches())) {
                throw new TemplateException(
                        file + " cannot be a template under the name \"" + name
                                + "\". Rename it with letters, digits, '-', '_' and '.' only, and no '.' first.",
                        null);
            }
            return load(file, Files.readAllBytes(file));
        } catch (IOException e) {
            throw new TemplateException(file + " cannot be read: " + e, e);
        }
    }

    /** Compares the content, since two saves can fall into one tick of a file's time. */
    private synchronized List<Object> load(Path file, byte[] bytes) throws IOException {
        Loaded known = loaded.get(file);
        if (known == null || !known.source.equals(ByteBuffer.wrap(bytes))) {
            List<Class<?>> classes = new SourceCompiler(parent).compile(file, SourceText.decode(file, bytes));
            known = new Loaded(ByteBuffer.wrap(bytes), instantiate(file, classes));
            // This drops the only reference to the earlier version, and so to its class loader.
            loaded.put(file, known);
        }
        return known.instances;
    }

    private List<Object> instantiate(Path file, List<Class<?>> classes) {
        List<Object> instances = new ArrayList<>();
        for (Class<?> type : classes) {
            boolean source = Template.class.isAssignableFrom(type) || Layout.class.isAssignableFrom(type);
            if (source && type.getEnclosingClass() == null && !Modifier.isAbstract(type.getModifiers())) {
                instances.add(instantiate(file, type));
            }
        }
        if (instances.isEmpty()) {
            throw new TemplateException(
                    file
                            + " has no top-level class that implements HtmlTemplate, XmlTemplate, TextTemplate, SheetTemplate or Layout.",
                    null);
        }
        return instances;
    }

    private Object instantiate(Path file, Class<?> type) {
        Constructor<?>[] constructors = type.getDeclaredConstructors();
        if (constructors.length != 1) {
            throw new TemplateException(
                    file + ": " + type.getName() + " has " + constructors.length + " constructors; keep one.", null);
        }
        try {
            constructors[0].setAccessible(true);
            return constructors[0].newInstance(Arrays.stream(constructors[0].getParameterTypes())
                    .map(parameter -> parameter == TemplateFolder.class ? this : dependencies.apply(parameter))
                    .toArray());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError
                    ? e.getCause()
                    : e;
            throw new TemplateException(file + ": creating " + type.getName() + " failed: " + cause, cause);
        }
    }
}
