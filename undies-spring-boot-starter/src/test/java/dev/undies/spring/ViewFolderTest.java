package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.spring.support.Logs;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewFolderTest {
    private static final String SOURCE = """
            public class Lines implements dev.undies.template.HtmlTemplate<Lines.Page> {
                public record Page(dev.undies.data.Rows<String> lines) {}

                public void render(dev.undies.markup.Html h, Page page) {
                    h.each(page.lines(), line -> h.%s(line));
                }
            }
            """;

    @Test
    void editedFileIsServedWithoutARestart(@TempDir Path folder) throws Exception {
        try (Server server = Server.tomcat(RowsApplication.class, "undies.view-folder=" + folder);
                Logs logs = new Logs()) {
            assertThat(server.client().get("/view").body()).contains("<p>one</p>");
            Path file = Files.writeString(folder.resolve("lines.java"), SOURCE.formatted("b"));
            assertThat(server.client().get("/view").body()).isEqualTo("<b>one</b>");
            Files.writeString(file, SOURCE.formatted("i"));
            assertThat(server.client().get("/view").body()).isEqualTo("<i>one</i>");
            assertThat(server.client().get("/view?format=csv").body()).endsWith("one\r\n");

            Files.writeString(file, SOURCE.formatted("noSuchTag"));
            assertThat(server.client().get("/view").statusCode()).isEqualTo(500);
            assertThat(logs.entries()).singleElement().asString().contains("lines.java:5");
        }
    }
}
