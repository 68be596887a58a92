package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.spring.support.Body;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.RowsApplication.Stage;
import dev.undies.spring.support.Server;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipTest {
    @AutoClose
    private static final Server PLAIN = Server.tomcat(RowsApplication.class);

    @AutoClose
    private static final Server COMPRESSING = new Server(
            Server.Container.JETTY,
            RowsApplication.class,
            "server.compression.enabled=true",
            "server.compression.mime-types=text/html,text/csv",
            "undies.grace-period=never",
            "undies.flush-interval=1h");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /download?format=csv   | gzip              | gzip | Accept, Accept-Encoding
            /download?format=xmlss | br, GZIP;q=0.5    | gzip | Accept, Accept-Encoding
            /view?format=csv       | *                 | gzip | Accept, Accept-Encoding
            /download?format=csv   | gzip;q=0, *       | ''   | Accept, Accept-Encoding
            /download?format=csv   | identity          | ''   | Accept, Accept-Encoding
            /download              | gzip              | ''   | Accept
            /download?format=xls   | gzip              | ''   | Accept
            /view                  | gzip              | ''   | Accept
            """)
    void textDownloadsAreGzippedWhenTheClientAcceptsIt(String route, String accepted, String coding, String vary)
            throws Exception {
        PLAIN.bean(Stage.class).show(Rows.of(List.of("one")));

        HttpResponse<InputStream> response = PLAIN.client().open(route, "Accept-Encoding", accepted);

        assertThat(Client.header(response, "Content-Encoding")).isEqualTo(coding);
        assertThat(Client.header(response, "Vary")).endsWith(vary);
        assertThat(Body.decoded(response).readAllBytes())
                .isEqualTo(PLAIN.client().open(route).body().readAllBytes());
    }

    @ParameterizedTest
    @CsvSource({
        "/view,1,''",
        "/view,200,gzip",
        "/view,20000,gzip",
        "/view?format=text,20000,''",
        "/download?format=csv,20000,gzip"
    })
    void pagesFollowTheServersSettingsAndNothingIsCompressedTwice(String route, int rows, String coding)
            throws Exception {
        COMPRESSING
                .bean(Stage.class)
                .show(Rows.from(() -> IntStream.range(0, rows).mapToObj(RowsApplication::line)));

        HttpResponse<InputStream> response = COMPRESSING.client().open(route, "Accept-Encoding", "gzip");

        assertThat(Client.header(response, "Content-Encoding")).isEqualTo(coding);
        assertThat(response.headers().firstValue("Content-Length").isPresent()).isEqualTo(rows <= 200);
        assertThat(Body.decoded(response).readAllBytes())
                .isEqualTo(COMPRESSING.client().open(route).body().readAllBytes());
    }

    @Test
    void aPropertyTurnsItOff() throws Exception {
        try (Server server = Server.tomcat(RowsApplication.class, "undies.sheet.gzip=false")) {
            HttpResponse<String> response = server.client().get("/download?format=csv", "Accept-Encoding", "gzip");

            assertThat(response.body()).endsWith("one\r\n");
            assertThat(Client.header(response, "Vary")).doesNotContain("Accept-Encoding");
        }
    }
}
