package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undies.sheet.Style;
import dev.undies.support.Books;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %.2f               | %.2f, a code of printf
            %,d units          | %,d, a code of printf
            EEE, d MMM yyyy    | EEE, a code of DateTimeFormatter
            yyyy-MM-dd'T'HH:mm | 'T', a code of DateTimeFormatter
            HH:mm:ss.SSS       | .SSS, a code of DateTimeFormatter
            h:mm a             | a, a code of DateTimeFormatter
            """)
    void formatsWrittenForJavaAreRefused(String format, String problem) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.empty().add("A", value -> value, column -> column.format(format)))
                .withMessageContainingAll(format, problem, "Use Excel's codes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.DEFAULT.format(format))
                .withMessageContaining(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0%", "0% \"%d EEE\"", "h:mm AM/PM", "h:mm a/p", "0.00E+00", "YYYY-MM-DD HH:MM:SS"})
    void excelsOwnFormatsPass(String format) {
        assertThat(Columns.empty()
                        .add("A", value -> value, column -> column.format(format))
                        .list()
                        .get(0)
                        .format())
                .contains(format);
    }

    record Item(
            long orderID,

            @Column(value = "Net", format = "0.00", total = Total.SUM, width = 9)
            BigDecimal unitPrice,

            @Column(ignore = true) String secret,
            @Column(order = -1) String name) {}

    static class Base {
        private final int zebra = 1;

        public int getZebra() {
            return zebra;
        }
    }

    static class Bean extends Base {
        @Column("Is it paid")
        private final boolean paid = true;

        public boolean isPaid() {
            return paid;
        }

        public String getAComputedValue() {
            return "x";
        }
    }

    @Test
    void fromARecord() {
        List<ColumnSpec<Item>> columns = Columns.of(Item.class).list();
        assertThat(columns).extracting(ColumnSpec::header).containsExactly("Name", "Order ID", "Net");
        assertThat(columns.get(1).value(new Item(7, BigDecimal.ONE, "s", "n"))).isEqualTo(7L);
        assertThat(columns.get(2).format()).hasValue("0.00");
        assertThat(columns.get(2).total()).isEqualTo(Total.SUM);
        assertThat(columns.get(2).width()).hasValue(9);
    }

    @Test
    void fromABeanInTheOrderOfItsFields() {
        List<ColumnSpec<Bean>> columns = Columns.of(Bean.class).list();
        assertThat(columns).extracting(ColumnSpec::header).containsExactly("Zebra", "Is it paid", "A computed value");
        assertThat(columns.stream().map(column -> column.value(new Bean()))).containsExactly(1, true, "x");
    }

    @Test
    void fromAResultSet() throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
                ResultSet result = connection.createStatement().executeQuery("""
                        select x as "n", cast('long' as clob) as "text", date '2026-02-03' as "day", timestamp '2026-02-03 04:05:06' as "at",
                            cast(null as int) as "none", 1.50 as "price" from system_range(1, 2)""")) {
            assertThat(Books.csv(book -> book.table("R", ResultSets.columns(result), ResultSets.rows(result))))
                    .isEqualTo("""
                    n,text,day,at,none,price\r
                    1,long,2026-02-03,2026-02-03T04:05:06,,1.50\r
                    2,long,2026-02-03,2026-02-03T04:05:06,,1.50\r
                    """);
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.of(Object.class))
                .withMessageContaining("java.lang.Object has no");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.of(Item.class).adjust("Nett", column -> column))
                .withMessage("There is no column \"Nett\"; use one of [Name, Order ID, Net].");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.of(Item.class).adjust("Net", column -> column.width(300)))
                .withMessageContaining("\"Net\" has the width 300");
    }
}
