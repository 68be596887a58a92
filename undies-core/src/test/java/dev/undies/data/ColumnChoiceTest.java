package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undies.sheet.Style;
import dev.undies.sheet.TableOptions;
import dev.undies.sheet.Validation;
import dev.undies.support.Books;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnChoiceTest {
    record Address(String street, String city) {}

    record Customer(
            long id,
            String firstName,
            @Column(flatten = true) Address billing,
            @JsonUnwrapped Address shipping) {}

    record Chain(String name, @Column(flatten = true) Chain next) {}

    @JsonIgnoreProperties("token")
    record Account(
            String name,
            @JsonIgnore String passwordHash,
            String token,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String pin,

            @JsonIgnore @Column("Score") int score) {}

    interface Named {
        String getName();
    }

    interface Projection extends Named {
        long getZip();

        String getCity();

        default String getLabel() {
            return getName();
        }

        boolean isActive();
    }

    static class Invoice {
        private final boolean isPaid = true;
        private final long number = 1;
        private transient String cache;

        public boolean isPaid() {
            return isPaid;
        }

        public long getNumber() {
            return number;
        }

        public String getCache() {
            return cache;
        }
    }

    private static final Columns<Integer> LINES = Columns.<Integer>empty()
            .add("Quantity", n -> n)
            .add("Unit price", n -> 2)
            .add("Amount", n -> 2 * n, column -> column.formula("[@Quantity]*[@[Unit price]]"))
            .add("By address", n -> n + 1, column -> column.formula("A2+1"))
            .add("Taxed", n -> 3, column -> column.formula("LOG10(1000)*[@Amount]&\"A1\""));

    @Test
    void columnsAreSelectedDroppedReorderedAndRenamed() {
        assertThat(headers(LINES.select(List.of("amount", "unit_price", "AMOUNT"))))
                .containsExactly("Amount", "Unit price");
        assertThat(headers(LINES.without("Amount", "taxed"))).containsExactly("Quantity", "Unit price", "By address");
        assertThat(headers(LINES.reorder("taxed", "amount")))
                .startsWith("Taxed", "Amount", "Quantity")
                .hasSize(5);
        assertThat(headers(LINES.rename("Quantity", "Pieces").select("quantity")))
                .containsExactly("Pieces");
    }

    @Test
    void onlyDeclaredColumnsCanBeChosen() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.visible(Account.class).select("passwordHash"))
                .withMessage("There is no column \"passwordHash\"; use one of [Name, Score].");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINES.select(List.of()))
                .withMessageContaining("No column would be left");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINES.select("a\r\n".repeat(9999)))
                .satisfies(refusal ->
                        assertThat(refusal.getMessage()).hasSizeLessThan(200).hasLineCount(1));
    }

    @Test
    void columnsInGroupsGoByTheirFullNames() {
        Columns<Integer> quarters = Columns.<Integer>empty().group("Q1", LINES).group("Q2", LINES);
        assertThat(quarters.select("Q2 Quantity").list().get(0).groups()).containsExactly("Q2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> quarters.select("Quantity"))
                .withMessageContaining("Q1 Quantity");
    }

    @Test
    void aFormulaThatLosesItsCellsKeepsItsValueAndOptionsOfDroppedColumnsPass() {
        assertThat(LINES.without("quantity").list())
                .map(column -> column.formula().isPresent())
                .containsExactly(false, false, false, true);
        TableOptions options = TableOptions.DEFAULT
                .validation("Quantity", Validation.any())
                .columnStyle("Unit price", Style.DEFAULT.italic());
        var book = Books.xlsx(content -> content.table("Data", LINES.select("amount"), List.of(4), options));
        assertThat(Books.cell(book, "A2")).hasToString("8.0");
        var renamed =
                Books.xlsx(content -> content.table("Data", LINES.rename("Unit price", "Each"), List.of(4), options));
        assertThat(Books.cell(renamed, "C2").getCellFormula()).endsWith("Data[[#This Row],[Each]]");
    }

    @Test
    void embeddedObjectsAreFlattened() {
        Columns<Customer> columns = Columns.visible(Customer.class);
        assertThat(columns.list()).map(ColumnSpec::name).endsWith("billing.city", "shipping.street", "shipping.city");
        assertThat(Books.csv(book -> book.table(
                        "A", columns, List.of(new Customer(1, "Ana", new Address("High St", "York"), null)))))
                .isEqualTo(
                        "Id,First name,Billing street,Billing city,Shipping street,Shipping city\r\n1,Ana,High St,York,,\r\n");
        assertThat(headers(Columns.of(Customer.class)))
                .containsExactly("Id", "First name", "Street", "City", "Shipping");
        assertThat(Columns.<Customer>empty()
                        .flatten(Customer::shipping, Columns.of(Address.class))
                        .list()
                        .get(1)
                        .value(new Customer(1, "", null, new Address("", "Oslo"))))
                .isEqualTo("Oslo");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Columns.visible(Chain.class))
                .withMessageContaining("into itself");
    }

    @Test
    void theOldFormShowsWhatJacksonIgnoresAndWarnsOnce() {
        List<String> warnings = new ArrayList<>();
        java.util.logging.Logger log = java.util.logging.Logger.getLogger("dev.undies.data");
        log.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            assertThat(headers(Columns.of(Account.class))).hasSize(5).isEqualTo(headers(Columns.of(Account.class)));
        } finally {
            log.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("[passwordHash, token, pin]", "Columns.visible");
    }

    @Test
    void orders() {
        assertThat(headers(Columns.visible(Projection.class)))
                .containsExactly("Name", "Zip", "City", "Label", "Active");
        assertThat(headers(Columns.of(Projection.class))).containsExactly("Active", "City", "Label", "Name", "Zip");
        assertThat(headers(Columns.visible(Invoice.class))).containsExactly("Paid", "Number");
    }

    private static List<String> headers(Columns<?> columns) {
        return columns.list().stream().map(ColumnSpec::header).toList();
    }
}
