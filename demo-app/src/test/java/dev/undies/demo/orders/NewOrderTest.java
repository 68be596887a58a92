package dev.undies.demo.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class NewOrderTest extends EmbeddedDemo {
    private static final String FORM = "/orders/new";

    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void aValidOrderIsSavedAndAnnouncedOnce() throws Exception {
        String customer = "<i>Zoë</i> & \"Sons\"";
        Document page = Jsoup.parse(client.submit(FORM, validOrder(customer)).body());

        assertThat(saved(customer)).hasSize(1);
        assertThat(page.select(".notice").text())
                .isEqualTo("Order " + saved(customer).get(0) + " for " + customer + " is saved.");
        assertThat(client.page(FORM).select(".notice")).isEmpty();
    }

    @Test
    void brokenRulesStandByTheirFields() throws Exception {
        Map<String, String> fields = new HashMap<>(validOrder(""));
        fields.put("price", "");
        Document page = Jsoup.parse(client.submit(FORM, fields).body());

        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("customer", "price");
        assertThat(page.select("[aria-invalid=true] + .error").eachText())
                .containsExactly("Enter the customer's name.", "Enter a price.");
        assertThat(saved("")).isEmpty();
    }

    @Test
    void wordsForNumbersAreRefusedAndTheInputIsKept() throws Exception {
        Map<String, String> fields = Map.of(
                "customer",
                "Wordy",
                "city",
                "東京",
                "product",
                "Wool socks",
                "quantity",
                "\"many\"",
                "price",
                "cheap",
                "paid",
                "true",
                "note",
                "</textarea>");
        Document page = Jsoup.parse(client.submit(FORM, fields).body());

        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("quantity", "price");
        assertThat(page.select("[aria-invalid=true] + .error").eachText())
                .containsExactly("Enter a whole number.", "Enter an amount such as 19.90.");
        assertThat(page.expectFirst("#quantity").val()).isEqualTo("\"many\"");
        assertThat(page.select("option[selected]").eachText()).containsExactly("東京", "Wool socks");
        assertThat(page.expectFirst("#note").val()).isEqualTo("</textarea>");
        assertThat(page.select("#paid[checked]")).hasSize(1);
        assertThat(saved("Wordy")).isEmpty();
    }

    @Test
    void aPostWithoutTheTokenIsRefused() throws Exception {
        client.page(FORM);
        assertThat(client.post(FORM, validOrder("No token")).statusCode()).isEqualTo(403);
        assertThat(saved("No token")).isEmpty();
    }

    static Map<String, String> validOrder(String customer) {
        return Map.of(
                "customer", customer, "city", "Zürich", "product", "Wool socks", "quantity", "3", "price", "12.50");
    }

    private List<Long> saved(String customer) {
        return jdbc.queryForList("select id from orders where customer = ?", Long.class, customer);
    }
}
