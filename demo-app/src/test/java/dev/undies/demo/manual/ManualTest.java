package dev.undies.demo.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.manual.Page.Fence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each {@code java} block of the README and the pages under {@code docs}. A block has no imports, and holds
 * either class members, which the whole page sees, or statements. Both can use the {@link Fixture}. If the next block
 * is marked {@code output} after its language, the statements are run and must write exactly that.
 */
class ManualTest {
    @TempDir
    Path folder;

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @Test
    void theManualHasExamples() throws IOException {
        assertThat(pages().stream().flatMap(page -> page.examples().stream())).hasSizeGreaterThan(40);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesCompileAndWriteWhatThePageShows(Page page) throws IOException {
        Examples examples = new Examples(page, folder);
        assertThat(examples.compile()).isEmpty();

        for (int i = 1; i < page.fences().size(); i++) {
            Fence shown = page.fences().get(i);
            if (shown.info().endsWith(" output")) {
                String written = examples.run(page.fences().get(i - 1));
                assertThat(written.replace("\r\n", "\n").stripTrailing())
                        .as(page.place(shown.line()))
                        .isEqualTo(shown.text());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void relativeLinksResolve(Page page) throws IOException {
        assertThat(page.brokenLinks()).isEmpty();
    }

    @Test
    void aMistakeIsReportedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("page.md"), """
                # A title
                [Here](#a-title), [nowhere](#other) and [gone](gone.md).
                ```java
                h.p("fine");
                h.noSuchElement();
                ```
                """);
        Page page = Page.read(file);

        assertThat(new Examples(page, folder).compile())
                .singleElement()
                .asString()
                .startsWith("page.md:5: ");
        assertThat(page.brokenLinks()).containsExactly("page.md:2: #other", "page.md:2: gone.md");
    }
}
