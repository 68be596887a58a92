package dev.undies.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/**
 * Shows the compiler the classes of a class loader, and keeps its output in memory. The class path alone is not enough:
 * a Boot jar or a servlet container keeps the application's classes elsewhere.
 */
final class ApplicationClasses extends ForwardingJavaFileManager<JavaFileManager> {
    private static final String SUFFIX = ".class";

    private final ClassLoader loader;
    private final Map<String, ByteArrayOutputStream> compiled = new LinkedHashMap<>();

    ApplicationClasses(JavaFileManager standard, ClassLoader loader) {
        super(standard);
        this.loader = loader;
    }

    Map<String, ByteArrayOutputStream> compiled() {
        return compiled;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> classes = new ArrayList<>();
        super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
                .forEach(classes::add);
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        for (URL url : Collections.list(loader.getResources(folder))) {
            for (String file : filesAt(url)) {
                if (file.endsWith(SUFFIX) && !file.contains("/") && !file.contains("-")) {
                    classes.add(new ClassFile(
                            (folder + file.substring(0, file.length() - SUFFIX.length())).replace('/', '.')));
                }
            }
        }
        return classes;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof ClassFile own ? own.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new ClassFile(className);
    }

    private static List<String> filesAt(URL folder) throws IOException {
        if (folder.getProtocol().equals("file")) {
            try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
                return files.map(file -> file.getFileName().toString()).toList();
            } catch (URISyntaxException e) {
                throw new IOException("The class loader gave the malformed URL " + folder, e);
            }
        } else if (folder.openConnection() instanceof JarURLConnection jar) {
            String prefix = Objects.toString(jar.getEntryName(), "");
            // The connection shares its open jar with the class loader, so it is not closed here.
            return jar.getJarFile().stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length()))
                    .toList();
        }
        return List.of();
    }

    private final class ClassFile extends SimpleJavaFileObject {
        private final String binaryName;

        ClassFile(String binaryName) {
            super(URI.create("class:///" + binaryName.replace('.', '/') + SUFFIX), Kind.CLASS);
            this.binaryName = binaryName;
        }

        @Override
        public InputStream openInputStream() throws IOException {
            InputStream bytes = loader.getResourceAsStream(binaryName.replace('.', '/') + SUFFIX);
            if (bytes == null) {
                throw new java.io.FileNotFoundException(binaryName);
            }
            return bytes;
        }

        @Override
        public OutputStream openOutputStream() {
            return compiled.computeIfAbsent(binaryName, name -> new ByteArrayOutputStream());
        }
    }
}
