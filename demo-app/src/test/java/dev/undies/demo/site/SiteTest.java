package dev.undies.demo.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.LinkedHashSet;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest extends EmbeddedDemo {
    @Test
    void everyLinkAndResourceOfTheStartPageAnswers() throws Exception {
        Document page = client.page("/");
        assertThat(page.title()).isEqualTo("Views that stream · Undies");
        List<String> links = page.select("[href]").eachAttr("href");
        assertThat(links).contains("/dashboard", "/report", "/unicode", "/progress", "/orders/new");
        assertThat(links).anyMatch(link -> link.matches("/site-\\p{XDigit}{32}\\.css"));
        for (String link : new LinkedHashSet<>(links)) {
            HttpResponse<InputStream> response = client.open(link);
            response.body().close();
            assertThat(response.statusCode()).as(link).isEqualTo(link.endsWith("failAt=1") ? 500 : 200);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/orders?rows=-1, rows is -1",
        "/orders?rows=many&format=xlsx, rows is many",
        "/orders?rows=%3Cb%3E, rows is <b>",
        "/api/orders/export?rows=10000001, rows is 10000001",
        "/lab/rows?delayMs=5001, delayMs is 5001",
        "/api/lab/rows?failAt=-2, failAt is -2",
        "/progress?delayMs=1.5, delayMs is 1.5"
    })
    void aBadParameterIsNamed(String path, String message) throws Exception {
        assertThat(errorAt(path, 400)).startsWith("The parameter " + message + ", but must be");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/orders", "/api/orders/export", "/unicode", "/lab/rows", "/api/lab/rows", "/report"})
    void anUnknownFormatGetsTheListOfKnownOnes(String path) throws Exception {
        assertThat(errorAt(path + "?format=pdf", 406)).contains("\"pdf\" is not offered", "xlsx", "xmlss", "csv");
    }

    @Test
    void anUnknownPathGetsTheErrorPage() throws Exception {
        assertThat(errorAt("/nowhere", 404)).contains("nowhere");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/lab/rows?failAt=1", "/lab/rows?failAt=1&format=xmlss", "/api/lab/rows?failAt=1"})
    void anEarlyFailureGetsTheErrorPage(String path) throws Exception {
        assertThat(errorAt(path, 500)).contains("The source failed at row 1");
    }

    private String errorAt(String path, int status) throws Exception {
        HttpResponse<String> response = client.get(path);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
        assertThat(response.headers().firstValue("Content-Disposition")).isEmpty();
        Document page = Jsoup.parse(response.body());
        assertThat(page.expectFirst("h1").text()).startsWith(status + " ");
        return page.expectFirst(".lead").text();
    }
}
