package dev.undies.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.undies.benchmarks.export.Exporter;
import dev.undies.benchmarks.page.PageEngine;
import dev.undies.benchmarks.page.SiteEngine;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** A comparison counts only if every contestant writes the same thing, escaped. */
class SameContentTest {
    private static final List<Order> ORDERS = Stream.concat(
                    Orders.make(1_200).stream(), Orders.withLongForeignNotes(20).stream())
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"undies-uncaptured", "jstachio", "jte", "htmlflow", "j2html", "thymeleaf"})
    void pagesAreTheSame(String name) throws Exception {
        Order marked = ORDERS.stream()
                .filter(order -> order.note().contains("<b>"))
                .findFirst()
                .orElseThrow();
        List<List<String>> trees = new ArrayList<>();
        for (PageEngine engine : List.of(PageEngine.named("undies"), PageEngine.named(name))) {
            ByteArrayOutputStream table = new ByteArrayOutputStream();
            ByteArrayOutputStream landing = new ByteArrayOutputStream();
            engine.table(ORDERS, table);
            engine.landing(marked, landing);
            trees.add(Stream.of(table, landing)
                    .flatMap(page -> Pages.elements(page.toString(UTF_8)).stream())
                    .toList());
        }
        assertThat(trees.get(0))
                .hasSizeGreaterThan(11 * ORDERS.size())
                .anyMatch(element -> element.endsWith(marked.note()));
        assertThat(trees.get(1)).isEqualTo(trees.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jstachio", "jte", "thymeleaf"})
    void sitePagesAreTheSame(String name) throws Exception {
        List<List<String>> trees = new ArrayList<>();
        for (SiteEngine engine : List.of(SiteEngine.named("undies"), SiteEngine.named(name))) {
            ByteArrayOutputStream quotes = new ByteArrayOutputStream();
            ByteArrayOutputStream shop = new ByteArrayOutputStream();
            engine.quotes(Quote.make(), quotes);
            engine.shop(Product.make(), shop);
            trees.add(Stream.of(quotes, shop)
                    .flatMap(page -> Pages.elements(page.toString(UTF_8)).stream())
                    .toList());
        }

        assertThat(trees.get(0))
                .hasSizeGreaterThan(20 * 10 + 24 * 13)
                .anyMatch(element -> element.contains("13\" and"));
        assertThat(trees.get(1)).isEqualTo(trees.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xlsx-undies-rows",
                "xlsx-undies-unboxed",
                "xlsx-undies-properties",
                "xlsx-undies-zlib2",
                "xlsx-fastexcel",
                "xlsx-sxssf",
                "xlsx-deferred-sxssf",
                "xmlss-undies-rows",
                "xmlss-xmlstreamwriter",
                "csv-undies-rows",
                "csv-undies-unboxed",
                "csv-undies-properties",
                "csv-fastcsv"
            })
    void exportsAreTheSame(String name) throws Exception {
        List<String> expected = cells(name.split("-")[0] + "-undies");
        assertThat(expected).hasSize(10 * (ORDERS.size() + 1));
        assertThat(cells(name)).isEqualTo(expected);
    }

    private static List<String> cells(String exporter) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Exporter.named(exporter).write(ORDERS, out);
        InputStream file = new ByteArrayInputStream(out.toByteArray());
        List<String> cells = new ArrayList<>();
        if (exporter.startsWith("xlsx")) {
            return Workbooks.cellsOf(out.toByteArray());
        } else if (exporter.startsWith("xmlss")) {
            NodeList data = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file)
                    .getElementsByTagName("Data");
            for (int i = 0, count = data.getLength(); i < count; i++) {
                cells.add(data.item(i).getAttributes().getNamedItem("ss:Type").getNodeValue() + " "
                        + plain(data.item(i).getTextContent()));
            }
        } else {
            CsvReader.builder()
                    .ofCsvRecord(out.toString(UTF_8).replace("\uFEFF", ""))
                    .forEach(line -> line.getFields().forEach(field -> cells.add(plain(field))));
        }
        return cells;
    }

    /** 0.0 and 0 are one number, and midnight is midnight with or without its milliseconds. */
    private static String plain(String text) {
        return text.matches("[0-9]+\\.[0-9]+")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.replace(":00.000", ":00");
    }
}
