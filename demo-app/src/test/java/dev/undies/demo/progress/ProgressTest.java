package dev.undies.demo.progress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class ProgressTest extends EmbeddedDemo {
    @Test
    void reportsEachCheckAsPlainText(@Autowired JdbcTemplate jdbc) throws Exception {
        HttpResponse<String> response = client.get("/progress?delayMs=0");
        long unpaid = jdbc.queryForObject("select count(*) from orders where not paid", Long.class);

        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
        assertThat(response.body().replaceAll(" \\(\\d+ ms\\)", "")).isEqualTo("""
                Checking the orders
                  pass  every order has a customer
                  pass  quantities are positive
                  pass  prices are positive
                  pass  no order predates the shop
                  FAIL  every order is paid
                        %s orders break this
                  pass  every city lies in a region

                5 of 6 checks hold.
                """.formatted(unpaid));
    }

    @Test
    void curlGetsColours() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(client.url("/progress?delayMs=0")))
                .header("User-Agent", "curl/8.0")
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("\u001b[32mpass", "\u001b[31mFAIL");
    }
}
