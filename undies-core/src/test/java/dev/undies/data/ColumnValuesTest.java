package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.markup.Html;
import dev.undies.markup.Tags;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a column's value becomes, which is the same on a page and in a file. */
class ColumnValuesTest {
    private static final Columns<Object> ONE = Columns.empty().add("Value", value -> value);

    static class Customer {}

    /** As Hibernate makes them. */
    static class CustomerProxy extends Customer {
        @Override
        public String toString() {
            return new Customer().toString();
        }
    }

    record Address(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                Arguments.of(List.of("a", "b"), "a, b"),
                Arguments.of(new TreeSet<>(Set.of(2, 1)), "1, 2"),
                Arguments.of(
                        Arrays.asList(DayOfWeek.MONDAY, null, List.of(new BigDecimal("1E+2"), Optional.of("x"))),
                        "MONDAY, 100, x"),
                Arguments.of(new String[] {"a", "b"}, "a, b"),
                Arguments.of(new int[] {1, 2}, "1, 2"),
                Arguments.of(List.of(), ""),
                Arguments.of(List.of(Tags.b("a"), "b"), "ab"),
                Arguments.of(new Address("john.doe@cafe"), "john.doe@cafe"));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aListIsItsItemsWithCommas(Object value, String text) {
        assertThat(Jsoup.parse(Html.render(h -> h.table(ONE, List.of(value))))
                        .select("td")
                        .text())
                .isEqualTo(text);
        assertThat(Grids.read(
                                Xlsx.FORMAT,
                                Books.bytes(Xlsx.FORMAT, Books.QUIET, book -> book.table("Data", ONE, List.of(value))))
                        .getOrDefault("A2", ""))
                .isEqualTo(text);
    }

    static List<Object> identities() {
        return List.of(new Customer(), new CustomerProxy(), List.of(new Customer()), Map.of("a", new CustomerProxy()));
    }

    @ParameterizedTest
    @MethodSource("identities")
    void anIdentityIsNeverShown(Object value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Html.render(h -> h.table(ONE, List.of(value))))
                .withMessageContainingAll("row 1", "Value", "Customer has no text of its own");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.csv(book -> book.table("Data", ONE, List.of(value))))
                .withMessageContainingAll("A2", "Customer has no text of its own");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 300})
    void aGettersFailureKeepsItsTypeAndNamesItsPlace(int failing) {
        Columns<Integer> columns = Columns.<Integer>empty().add("Share", n -> 1 / (n - failing));
        List<Integer> rows = IntStream.rangeClosed(1, 400).boxed().toList();

        assertThatThrownBy(() -> Books.xlsx(book -> book.table("Data", columns, rows)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageStartingWith("Sheet \"Data\", row " + (failing + 1) + ", column \"Share\"");
        assertThatThrownBy(() -> Html.render(h -> h.table(columns, rows)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("row " + failing + ", column \"Share\"");
    }

    @Test
    void anApplicationsOwnExceptionStaysTheSameObject() {
        RuntimeException own = new ConcurrentModificationException();
        Columns<Object> columns = Columns.empty().add("Share", n -> {
            throw own;
        });

        assertThatThrownBy(() -> Books.csv(book -> book.table("Data", columns, List.of(1))))
                .isSameAs(own)
                .hasStackTraceContaining("row 2, column \"Share\"");
    }

    @Test
    void aSumOfTextIsWarnedOf() {
        Function<List<Object>, List<String>> notices = values -> Books.notices(
                Xlsx.FORMAT,
                book -> book.table("Data", ONE.adjust("Value", column -> column.total(Total.SUM)), values));

        assertThat(notices.apply(List.of(1, "n/a"))).isEmpty();
        assertThat(notices.apply(List.of("a", "b"))).singleElement().asString().contains("\"Value\"", "SUM", "\"a\"");
        assertThat(notices.apply(List.of(1, "n/a", "1,200.50")))
                .singleElement()
                .asString()
                .contains("\"1,200.50\"");
    }
}
