package dev.undies.demo.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import dev.undies.demo.support.Streams;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class OrdersTest extends EmbeddedDemo {
    private static final int ROWS = 200;
    private static final List<String> HEADER =
            List.of("Order", "Customer", "City", "Product", "Quantity", "Price", "Date", "Paid", "Note");

    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void thePageShowsTheDatabasesRows() throws Exception {
        Document page = client.page("/orders?rows=" + ROWS);
        assertThat(page.select("thead th").eachText()).isEqualTo(HEADER);
        assertThat(page.select("tbody tr").stream()
                        .map(row -> row.children().eachText().subList(0, 5)))
                .containsExactlyElementsOf(stored());
        assertThat(page.select("tbody td:last-child").eachText()).contains("<b>Urgent</b> & fragile", "午前中に配達");
        assertThat(page.select("tfoot").text()).contains(String.format(Locale.US, "%,d", units()));
        assertThat(page.select(".actions a").eachAttr("href"))
                .contains("/orders?rows=200&format=xlsx", "/orders?rows=200&format=xls");
    }

    @Test
    void theWholeListOffersNoFormatThatIsBuiltInMemory() throws Exception {
        try (InputStream page = client.stream("/orders")) {
            assertThat(Streams.readThrough(page, "<table"))
                    .contains("format=xlsx")
                    .doesNotContain("Excel 97");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/orders, xlsx", "/orders, xmlss", "/orders, csv", "/orders, xls",
        "/api/orders/export, xlsx", "/api/orders/export, xmlss", "/api/orders/export, csv", "/api/orders/export, xls"
    })
    void eachExportHoldsTheSameRows(String path, String format) throws Exception {
        byte[] file = Sheets.keep("orders", format, client.bytes(path + "?rows=" + ROWS + "&format=" + format));
        List<List<String>> rows = Sheets.onlySheet(format, file);
        assertThat(rows.get(0)).isEqualTo(HEADER);
        assertThat(rows.subList(1, ROWS + 1).stream().map(row -> row.subList(0, 5)))
                .containsExactlyElementsOf(stored());
        if (!format.equals("csv")) {
            assertThat(rows).hasSize(ROWS + 2);
            assertThat(rows.get(ROWS + 1)).map(cell -> cell.replace(",", "")).contains(Long.toString(units()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', orders.xlsx, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "&format=csv, orders.csv, text/csv",
        "&format=xls, orders.xls, application/vnd.ms-excel"
    })
    void aDownloadHasItsNameAndType(String query, String name, String type) throws Exception {
        var headers = client.get("/api/orders/export?rows=1" + query).headers();
        assertThat(headers.firstValue("Content-Disposition").orElseThrow())
                .startsWith("attachment")
                .contains('"' + name + '"');
        assertThat(headers.firstValue("Content-Type").orElseThrow()).startsWith(type);
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "xmlss", "csv"})
    void theFirstRowArrivesWhileTheSourceWaits(String format, @Autowired HeldOrders orders) throws Exception {
        CountDownLatch gate = orders.hold();
        try (InputStream body = client.stream(HeldOrders.PATH + "?format=" + format)) {
            Streams.readThrough(body, "Early bird");
            gate.countDown();
            assertThat(new String(body.readAllBytes(), UTF_8)).contains("Latecomer");
        }
    }

    private List<List<String>> stored() {
        return jdbc.query(
                "select id, customer, city, product, quantity from orders where id <= ? order by id",
                (row, index) -> List.of(
                        row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5)),
                ROWS);
    }

    private long units() {
        return jdbc.queryForObject("select sum(quantity) from orders where id <= ?", Long.class, ROWS);
    }

    @Test
    void theSlowPageShowsItsHeadingWhileTheQueryThinksAndLeavingEndsIt(@Autowired HikariDataSource pool)
            throws Exception {
        try (InputStream body = client.stream("/orders/slow?seconds=120")) {
            Streams.readThrough(body, "A slow query</h1>");
        }
        await().atMost(Duration.ofSeconds(30))
                .until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
        assertThat(client.page("/orders/slow?seconds=0").select("tbody tr")).hasSize(50);
    }
}
