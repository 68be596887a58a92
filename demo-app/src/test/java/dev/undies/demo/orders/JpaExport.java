package dev.undies.demo.orders;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.csv.Csv;
import dev.undies.spring.data.JpaRows;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

/** Writes all orders to orders.csv as entities. Takes a JDBC URL, and "rows" for JpaRows or "plain" for JPA alone. */
final class JpaExport {
    @Entity(name = "Sale")
    @Table(name = "orders")
    static class Sale {
        @Id
        long id;

        String customer;
    }

    private JpaExport() {}

    public static void main(String[] arguments) throws Exception {
        try (EntityManagerFactory factory = connect(arguments[0]);
                OutputStream out = Files.newOutputStream(Path.of("orders.csv"))) {
            // As in a Spring Data repository: a shared entity manager, and no fetch size.
            EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
            Rows<Sale> sales = arguments[1].equals("rows")
                    ? new JpaRows(factory).stream(() -> all(shared))
                    : Rows.from(() -> all(factory.createEntityManager()));
            Columns<Sale> columns =
                    Columns.<Sale>empty().add("Order", sale -> sale.id).add("Customer", sale -> sale.customer);
            Workbook.write(Csv.FORMAT, out, book -> book.table("Orders", columns, sales));
        }
    }

    private static Stream<Sale> all(EntityManager entities) {
        return entities.createQuery("from Sale order by id", Sale.class).getResultStream();
    }

    private static EntityManagerFactory connect(String url) {
        var bean = new LocalContainerEntityManagerFactoryBean();
        bean.setDataSource(new DriverManagerDataSource(url));
        bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        bean.setManagedTypes(PersistenceManagedTypes.of(Sale.class.getName()));
        bean.afterPropertiesSet();
        return bean.getObject();
    }
}
