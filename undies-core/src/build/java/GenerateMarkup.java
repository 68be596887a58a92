import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes the element and attribute methods. Arguments: the table, and the folder for generated sources. */
public final class GenerateMarkup {
    private static final String HEADER = """
            // Generated from src/build/html.txt.
            package dev.undies.markup;

            import org.jspecify.annotations.Nullable;

            """;

    private static final String ELEMENT = """
                /** Starts {@code <NAME>}. Give it attributes, then content. */
                public final Element METHOD() {
                    return start(Elements.CONSTANT);
                }
            """;

    private static final String ELEMENT_WITH_TEXT = """
                /** Writes {@code <NAME>} with this content, as {@link Element#text(Object)} does. */
                public final void METHOD(TYPE content) {
                    WRITE;
                }
            """;

    private static final String LEAF = "player.afterTag().write(Elements.CONSTANT, content)";
    private static final String BOXED_LEAF = "METHOD((Object) content)";

    private static final String ELEMENT_WITH_BLOCK = """
                /** Writes {@code <NAME>} around what the block writes. */
                public final <X extends Exception> void METHOD(dev.undies.Block<X> block) throws X {
                    player.start(Elements.CONSTANT);
                    player.nest(block);
                }

                /** The same for Kotlin. */
                public final void METHOD(dev.undies.KotlinBlock block) {
                    player.start(Elements.CONSTANT);
                    player.nest(block::invoke);
                }
            """;

    private static final String TAG = """
                /** Captures an empty {@code <NAME>}, which can take attributes. */
                public static Tag METHOD() {
                    return new Tag(Elements.CONSTANT);
                }
            """;

    private static final String TAG_WITH_TEXT = """
                /** Captures {@code <NAME>} with this content. */
                public static Markup METHOD(@Nullable Object @Nullable ... content) {
                    return METHOD().text(content);
                }
            """;

    private static final String ATTRIBUTE = """
                /** Sets {@code NAME}, as {@link #attr(String, Object)} does. */
                public final E METHOD(@Nullable Object value) {
                    return set(Names.CONSTANT, value);
                }

                /** Sets {@code NAME} to its parts, joined. */
                public final E METHOD(@Nullable Object @Nullable ... parts) {
                    return setParts(Names.CONSTANT, parts);
                }
            """;

    private static final String NUMBERED_ATTRIBUTE = """
                /** Sets {@code NAME} to a prefix and a number, without allocating. */
                public final E METHOD(@Nullable String prefix, long number) {
                    return set(Names.CONSTANT, prefix, number);
                }

                /** Sets {@code NAME} to two parts, either of which may be null. */
                public final E METHOD(@Nullable String prefix, @Nullable Object last) {
                    return last instanceof Long number ? METHOD(prefix, number.longValue()) : setParts(Names.CONSTANT, new Object[] {prefix, last});
                }

                /** Sets {@code NAME} to a prefix and a character. */
                public final E METHOD(@Nullable String prefix, char last) {
                    return setParts(Names.CONSTANT, new Object[] {prefix, last});
                }
            """;

    private static final String BOOLEAN_ATTRIBUTE = """
                /** Sets {@code NAME}. */
                public final E METHOD() {
                    return METHOD(true);
                }

                /** Sets {@code NAME}, or leaves it out. */
                public final E METHOD(boolean present) {
                    return set(Names.CONSTANT, present);
                }
            """;

    // Without char and float, Java would widen 'x' to the number 120, and 0.1f to 0.10000000149011612.
    private static final List<String> PRIMITIVE_TYPES = List.of("long", "double", "float", "char");

    private record Entry(String kind, String name, String method) {
        String fill(String template) {
            return template.replace("METHOD", method)
                            .replace("NAME", name)
                            .replace("CONSTANT", name.toUpperCase(Locale.ROOT).replace('-', '_'))
                    + "\n";
        }
    }

    private final List<Entry> entries;
    private final Path folder;

    private GenerateMarkup(Path table, Path root) throws IOException {
        entries = Files.readAllLines(table).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +")))
                .flatMap(words -> words.stream()
                        .skip(1)
                        .map(word -> new Entry(words.get(0), word.replaceAll("=.*", ""), word.replaceAll(".*=", ""))))
                .toList();
        folder = Files.createDirectories(root.resolve("dev/undies/markup"));
    }

    public static void main(String[] args) throws IOException {
        GenerateMarkup generator = new GenerateMarkup(Path.of(args[0]), Path.of(args[1]));
        generator.writeNames();
        generator.writeElements();
        generator.writeTags();
        generator.writeAttributes();
    }

    private void writeNames() throws IOException {
        String element = "    static final ElementName CONSTANT = ElementName.html(\"NAME\");";
        String attribute = "    static final AttributeName CONSTANT = AttributeName.of(\"NAME\");";
        write("Elements", "final class Elements {\n", each(element, "element", "container", "void"));
        write("Names", "final class Names {\n", each(attribute, "attribute", "numbered", "boolean"));
    }

    private void writeElements() throws IOException {
        StringBuilder methods = new StringBuilder(each(ELEMENT, "element", "container", "void"));
        methods.append(each(withText("@Nullable Object", LEAF), "element", "container"));
        methods.append(
                each(withText("@Nullable Object @Nullable ...", "METHOD().text(content)"), "element", "container"));
        PRIMITIVE_TYPES.forEach(type ->
                methods.append(each(withText(type, type.matches("long|double") ? LEAF : BOXED_LEAF), "element")));
        methods.append(each(ELEMENT_WITH_BLOCK, "element", "container"));
        write("HtmlElements", """
                /** The element methods of {@link Html}, one set for each element of the HTML standard. */
                public abstract sealed class HtmlElements extends MarkupBuilder permits Html {
                    HtmlElements(java.io.OutputStream out, Options options) {
                        super(out, options, true);
                    }

                """, methods.toString());
    }

    private static String withText(String type, String statement) {
        return ELEMENT_WITH_TEXT.replace("TYPE", type).replace("WRITE", statement);
    }

    private void writeTags() throws IOException {
        write("HtmlTags", """
                /** The element methods of {@link Tags}, one set for each element of the HTML standard. */
                public abstract sealed class HtmlTags permits Tags {
                    HtmlTags() {}

                """, each(TAG, "element", "container", "void") + each(TAG_WITH_TEXT, "element", "container"));
    }

    private void writeAttributes() throws IOException {
        write(
                "Attributes",
                """
                /**
                 * A method for each common attribute of HTML, and {@code attr} for any other. Attributes are written in the order
                 * of the calls; of two with the same name the last wins.
                 *
                 * @param <E> what each method returns, for chaining
                 */
                public abstract sealed class Attributes<E> extends AnyAttribute<E> permits Element, Tag {
                    Attributes() {}

                """,
                each(ATTRIBUTE, "attribute", "numbered")
                        + each(NUMBERED_ATTRIBUTE, "numbered")
                        + each(BOOLEAN_ATTRIBUTE, "boolean"));
    }

    private String each(String template, String... kinds) {
        StringBuilder text = new StringBuilder();
        entries.stream()
                .filter(entry -> Set.of(kinds).contains(entry.kind))
                .forEach(entry -> text.append(entry.fill(template)));
        return text.toString();
    }

    /** Leaves an unchanged file alone, so that Maven has nothing to recompile. */
    private void write(String type, String opening, String members) throws IOException {
        Path file = folder.resolve(type + ".java");
        String source = HEADER + opening + members + "}\n";
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.writeString(file, source);
        }
    }
}
