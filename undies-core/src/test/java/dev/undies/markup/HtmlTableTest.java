package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.data.Columns;
import dev.undies.data.Converters;
import dev.undies.data.Total;
import dev.undies.sheet.Cell;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HtmlTableTest {
    record Money(long cents) {}

    record Sale(String name, Money price, Instant at) {}

    private static final Columns<Sale> COLUMNS = Columns.of(Sale.class)
            .adjust("Price", price -> price.format("#,##0.00").total(Total.SUM));

    @Test
    void headBodyAndTotals() {
        Options options = Options.DEFAULT
                .timeZone(ZoneId.of("Asia/Tokyo"))
                .converters(Converters.NONE.add(Money.class, money -> BigDecimal.valueOf(money.cents, 2)));
        List<Sale> sales =
                List.of(new Sale("<a>", new Money(123_450), Instant.EPOCH), new Sale(null, new Money(10), null));
        assertThat(Html.render(options, h -> h.table(COLUMNS, sales)))
                .isEqualTo(
                        "<table><thead><tr><th scope=\"col\">Name</th>"
                                + "<th scope=\"col\" class=\"num\">Price</th><th scope=\"col\">At</th></tr></thead><tbody>"
                                + "<tr><td>&lt;a&gt;</td><td class=\"num\">1,234.50</td><td>1970-01-01 09:00:00</td></tr>"
                                + "<tr><td></td><td class=\"num\">0.10</td><td></td></tr></tbody>"
                                + "<tfoot><tr><th scope=\"row\">Total</th><td class=\"num\">1,234.60</td><td></td></tr></tfoot></table>");
    }

    @Test
    void aWorkbooksCellCountsAsItsValue() {
        Columns<Double> linked = Columns.<Double>empty()
                .add(
                        "A",
                        value -> Cell.of(value).link("https://example.org"),
                        column -> column.format("0.00").total(Total.SUM));
        assertThat(Html.render(h -> h.table(linked, List.of(1.5, 2.0)))).contains(">1.50<", ">2.00<", ">3.50<");
    }

    @Test
    void aCellCountsAlsoInAnOptionalOrFromAConverter() {
        Options options = Options.DEFAULT.converters(Converters.NONE.add(Money.class, money -> Cell.of(money.cents)));
        Columns<Object> columns = Columns.empty()
                .add("A", value -> value, column -> column.format("0.0").total(Total.SUM));
        assertThat(Html.render(options, h -> h.table(columns, List.of(Optional.of(Cell.of(1)), new Money(2)))))
                .contains(">1.0<", ">2.0<", ">3.0<");
    }

    @Test
    void aColumnOfLinksIsTotalledAsItsExportIs() {
        Columns<Integer> linked =
                Columns.<Integer>empty().add("A", n -> Tags.a().href("/x").text(n), column -> column.total(Total.SUM));
        assertThat(Html.render(h -> h.table(linked, List.of(1, 2)))).contains("<tfoot><tr><td class=\"num\">3</td>");
    }

    @Test
    void aConverterThatWouldNeverRunIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Converters.NONE.add(BigDecimal.class, BigDecimal::negate))
                .withMessageContainingAll("java.math.BigDecimal would never run", "Give the column a format");
    }

    @Test
    void noRowsStillGiveAHead() {
        assertThat(Html.render(h -> h.table(Columns.<String>empty().add("A", text -> text), List.of())))
                .isEqualTo("<table><thead><tr><th scope=\"col\">A</th></tr></thead><tbody></tbody></table>");
    }

    @Test
    void aValueCanBeMarkup() {
        assertThat(Html.render(h -> h.table(
                        Columns.<String>empty()
                                .add("A", text -> Tags.a().href("/", text).text(text)),
                        List.of("x"))))
                .contains("<td><a href=\"/x\">x</a></td>");
    }
}
