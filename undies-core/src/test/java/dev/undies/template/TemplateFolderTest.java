package dev.undies.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.markup.Html;
import dev.undies.support.Programs;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateFolderTest {
    @TempDir
    Path parent;

    private Path root;
    private TemplateFolder folder;

    @BeforeEach
    void createFolder() throws IOException {
        root = Files.createDirectories(parent.resolve("views/orders")).getParent();
        folder = TemplateFolder.of(root);
    }

    @Test
    void aFileWithAnIllegalNameIsNotReportedAsMissing() throws Exception {
        Files.writeString(root.resolve("my list.java"), page("h.p(name);"));
        assertThatThrownBy(() -> folder.find("my list"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("Rename it");
        assertThat(folder.find("your list")).isEmpty();
    }

    @Test
    void aFileIsCompiledOnceAndAgainWhenItChanges() throws Exception {
        Files.writeString(root.resolve("orders/list.java"), page("h.p(\"one \", name);"));
        assertThat(render("orders/list")).isEqualTo("<p>one Ana</p>");
        assertThat(folder.find("orders/list").get(0))
                .isSameAs(folder.find("orders/list").get(0));
        Files.writeString(root.resolve("orders/list.java"), page("h.p(\"two \", name);"));
        assertThat(render("orders/list")).isEqualTo("<p>two Ana</p>");
        Files.delete(root.resolve("orders/list.java"));
        assertThat(folder.find("orders/list")).isEmpty();
        assertThatThrownBy(() -> render("orders/list"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("orders/list.java");
    }

    @Test
    void filesReachEachOtherThroughTheFolder() throws Exception {
        Files.writeString(root.resolve("frame.java"), """
                import dev.undies.markup.Html;
                class Frame implements dev.undies.template.Layout<Html, String> {
                    public void render(Html h, String name, dev.undies.Block<?> content) throws Exception { h.main(content); }
                }""");
        Files.writeString(root.resolve("page.java"), """
                import dev.undies.markup.Html;
                import dev.undies.template.*;
                record Page(TemplateFolder folder) implements HtmlTemplate<String> {
                    public void render(Html h, String name) throws Exception { folder.layout("frame").render(h, name, () -> h.p(name)); }
                }""");
        assertThat(render("page")).isEqualTo("<main><p>Ana</p></main>");
    }

    @Test
    void aCompileErrorGivesFileAndLine() throws Exception {
        Files.writeString(root.resolve("a.java"), page("h.nothing();").replace("\n", "\r\n"));
        assertThatThrownBy(() -> render("a"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("a.java:4: cannot find symbol");
        Files.writeString(root.resolve("a.java"), page("h.p();"));
        assertThat(render("a")).isEqualTo("<p></p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndCrlfWork(String charset) throws Exception {
        Files.write(
                root.resolve("a.java"),
                ("\uFEFF" + page("h.p(\"é東\");").replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        assertThat(render("a")).isEqualTo("<p>é東</p>");
    }

    @Test
    void anotherEncodingIsRefusedWithItsLine() throws Exception {
        Files.write(root.resolve("a.java"), page("h.p(\"é\");").getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> render("a"))
                .hasMessageEndingWith("a.java:4: this is not UTF-8 text; save the file as UTF-8.");
    }

    @Test
    void aNameCannotReachOutside() throws Exception {
        Path secret = Files.writeString(parent.resolve("secret.java"), page("h.p();"));
        Files.createSymbolicLink(root.resolve("link.java"), secret);
        for (String name : List.of(
                "../secret",
                "orders/../../secret",
                parent + "/secret",
                "..\\secret",
                "link",
                "a\0",
                "",
                "redirect:/a")) {
            assertThat(folder.find(name)).as(name).isEmpty();
        }
    }

    @Test
    void reloadingLeaksNoClassLoader() throws Exception {
        Files.writeString(root.resolve("a.java"), page("h.p(() -> h.b(1));"));
        render("a");
        WeakReference<ClassLoader> earlier =
                new WeakReference<>(folder.find("a").get(0).getClass().getClassLoader());
        Files.writeString(root.resolve("a.java"), page("h.p(2);"));
        render("a");
        for (int i = 0; i < 20 && earlier.get() != null; i++) {
            System.gc();
        }
        assertThat(earlier.get()).isNull();
    }

    @Test
    void aMissingCompilerIsNamed() throws Exception {
        Programs.Result result =
                Programs.java("--limit-modules", "java.se", OpenFolder.class.getName(), root.toString());
        assertThat(result.output()).contains("Template files need a Java compiler", "Run on a JDK");
    }

    static final class OpenFolder {
        public static void main(String[] args) {
            TemplateFolder.of(Path.of(args[0]));
        }
    }

    private String render(String name) throws Exception {
        return Html.render(h -> folder.html(name).render(h, "Ana"));
    }

    private static String page(String body) {
        return """
                import dev.undies.markup.Html;
                public class AnyName implements dev.undies.template.HtmlTemplate<String> {
                    public void render(Html h, String name) {
                        %s
                    }
                }
                """.formatted(body);
    }
}
