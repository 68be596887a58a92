package dev.undies.demo.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.net.http.HttpResponse;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class DashboardTest extends EmbeddedDemo {
    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void placeholdersComeFirstAndThePanelsFollowWithTheNonce() throws Exception {
        HttpResponse<String> response = client.get("/dashboard");
        Document page = Jsoup.parse(response.body());
        long unpaid = jdbc.queryForObject("select count(*) from orders where not paid", Long.class);

        assertThat(page.select(".card .waiting")).hasSize(4);
        assertThat(response.body().substring(response.body().lastIndexOf("Loading…")))
                .contains(String.format(Locale.US, ">%,d<", unpaid), "Not available just now.", "Wool socks")
                .doesNotContain("on purpose");
        String policy = response.headers().firstValue("Content-Security-Policy").orElseThrow();
        assertThat(page.select("script:not([src])"))
                .isNotEmpty()
                .allSatisfy(script -> assertThat(policy).contains("'nonce-" + script.attr("nonce") + "'"));
    }

    @Test
    void theFragmentIsTheLatestOrdersAlone() throws Exception {
        String fragment = client.get("/dashboard/latest").body();
        assertThat(fragment).startsWith("<table").endsWith(" UTC</p>");
        assertThat(Jsoup.parse(fragment).select("tbody td:first-child").eachText())
                .isEqualTo(jdbc.queryForList("select id from orders order by id desc limit 5", String.class));
    }
}
