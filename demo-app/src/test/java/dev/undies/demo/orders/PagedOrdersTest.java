package dev.undies.demo.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagedOrdersTest extends EmbeddedDemo {

    @Test
    void headersSortThePagerMovesAndTheExportHoldsTheSameSelection() throws Exception {
        Document page = client.page("/orders?page=1&size=20&rows=50&columns=price,id");
        page = client.page(page.expectFirst("th.price a").attr("href"));
        page = client.page(page.expectFirst("th[aria-sort=ascending] a").attr("href"));
        String export = page.expectFirst("a:containsOwn(CSV)").attr("href");
        List<String> shown = new ArrayList<>();
        while (true) {
            page.select("tbody tr")
                    .forEach(row -> shown.add(String.join(",", row.children().eachText())));
            String next = page.select("[rel=next]").attr("href");
            if (next.isEmpty()) {
                break;
            }
            page = client.page(next);
        }
        assertThat(page.select(".pager span").text()).isEqualTo("Page 3 of 3");
        assertThat(shown)
                .hasSize(50)
                .isEqualTo(client.get(export).body().lines().skip(1).limit(50).toList());
        assertThat(shown).map(row -> new BigDecimal(row.split(",")[0])).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sort=region",
                "sort=id;drop%20table%20orders",
                "columns=region",
                "page=0&sort=region",
                "columns=region&format=csv"
            })
    void onlyDeclaredColumnsCanBeNamed(String query) throws Exception {
        assertThat(client.get("/orders?" + query).statusCode()).isEqualTo(400);
    }

    @Test
    void aPagePastTheEndIsEmpty() throws Exception {
        assertThat(client.page("/orders?page=2147483647").select("tbody tr")).isEmpty();
    }
}
