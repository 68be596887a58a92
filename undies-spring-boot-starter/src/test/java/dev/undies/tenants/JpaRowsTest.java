package dev.undies.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.spring.Download;
import dev.undies.spring.data.JpaRows;
import dev.undies.spring.data.SqlRows;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.Server;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.CrudRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** 300 orders of each of two tenants, half of them in the north, with seven lines each. In a package of its own, so that no other test's application finds these entities. */
class JpaRowsTest {
    private static final ThreadLocal<String> TENANT = ThreadLocal.withInitial(() -> "a");

    private static Server server;
    private static JpaRows jpa;
    private static Sales sales;

    @Entity(name = "Sale")
    @FilterDef(name = "region", parameters = @ParamDef(name = "names", type = String.class))
    @Filter(name = "region", condition = "region in (:names)")
    static class Sale {
        @Id
        long id;

        @TenantId
        String tenant;

        String region;

        @OneToMany(mappedBy = "sale")
        List<Line> lines;
    }

    @Entity(name = "Line")
    static class Line {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Sale sale;

        @ElementCollection
        List<String> notes;
    }

    interface Sales extends CrudRepository<Sale, Long> {
        Stream<Sale> streamAllByOrderById();
    }

    interface Lines extends CrudRepository<Line, Long> {
        Stream<Line> streamByIdLessThan(long id);
    }

    public static class Tenants implements CurrentTenantIdentifierResolver<String> {
        @Override
        public String resolveCurrentTenantIdentifier() {
            return TENANT.get();
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return false;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Application {
        @Bean
        jakarta.servlet.Filter tenantOfTheRequest() {
            return (request, response, chain) -> {
                TENANT.set(Objects.requireNonNullElse(request.getParameter("tenant"), "a"));
                chain.doFilter(request, response);
            };
        }

        @RestController
        record Routes(JpaRows jpa, Sales sales, EntityManager shared) {
            private static final AtomicReference<Rows<Sale>> KEPT = new AtomicReference<>();

            @GetMapping("/sales")
            Download sales(@RequestParam String filter) {
                if (filter.equals("around") || filter.equals("before")) {
                    north();
                }
                KEPT.compareAndSet(null, jpa.stream(sales::streamAllByOrderById));
                Rows<Sale> rows = filter.equals("kept") ? KEPT.get() : jpa.stream(sales::streamAllByOrderById);
                if (filter.equals("around")) {
                    shared.unwrap(Session.class).disableFilter("region");
                } else if (filter.equals("after") || filter.equals("kept")) {
                    north();
                }
                TENANT.remove();
                return Download.workbook(
                        "sales",
                        book -> book.table(
                                "Sales",
                                Columns.<Sale>empty().add("Of", sale -> sale.tenant + " " + sale.region),
                                rows));
            }

            private void north() {
                shared.unwrap(Session.class).enableFilter("region").setParameterList("names", List.of("north"));
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(
                Application.class,
                "spring.datasource.url=jdbc:h2:mem:sales",
                "spring.jpa.hibernate.ddl-auto=create",
                "spring.jpa.properties.hibernate.tenant_identifier_resolver=" + Tenants.class.getName());
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        jdbc.update(
                "insert into sale (id, tenant, region) select x, casewhen(x <= 300, 'a', 'b'), casewhen(mod(x, 2) = 0, 'north', 'south') from system_range(1, 600)");
        jdbc.update("insert into line (id, sale_id) select x, x / 7 + 1 from system_range(0, 4199)");
        jpa = server.bean(JpaRows.class);
        sales = server.bean(Sales.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"before", "after", "around", "kept"})
    void anExportSeesOnlyWhatItsRequestMay(String filter) throws Exception {
        for (String tenant : List.of("b", "a")) {
            assertThat(server.client()
                            .get("/sales?format=csv&filter=" + filter + "&tenant=" + tenant)
                            .body()
                            .lines()
                            .skip(1))
                    .hasSize(150)
                    .containsOnly(tenant + " north");
        }
    }

    static Stream<Arguments> pipelines() {
        return Stream.of(
                pipeline(
                        "flatMap",
                        2100,
                        1010,
                        () -> sales.streamAllByOrderById().flatMap(sale -> sale.lines.stream())),
                pipeline(
                        "filter",
                        7,
                        1010,
                        () -> sales.streamAllByOrderById()
                                .flatMap(sale -> sale.lines.stream())
                                .filter(line -> line.id >= 2093)),
                pipeline(
                        "a query in each result",
                        2 * 3000,
                        110,
                        () -> sales.streamAllByOrderById()
                                .limit(2)
                                .flatMap(sale -> server.bean(Lines.class)
                                        .streamByIdLessThan(3000)
                                        .peek(line -> assertThat(entities().contains(sale))
                                                .isTrue()))),
                pipeline(
                        "sorted",
                        2100,
                        2400,
                        () -> sales.streamAllByOrderById()
                                .sorted(Comparator.comparing(sale -> sale.region))
                                .flatMap(sale -> sale.lines.stream())),
                pipeline(
                        "Hibernate's own query",
                        2100,
                        1010,
                        () -> entities().unwrap(Session.class).createQuery("from Sale", Sale.class).stream()
                                .flatMap(sale -> sale.lines.stream())),
                pipeline(
                        "one by one",
                        2000,
                        210,
                        () -> LongStream.range(0, 2000)
                                .mapToObj(id -> entities().find(Line.class, id))));
    }

    private static Arguments pipeline(String name, int rows, int mostEntities, Supplier<Stream<Line>> source) {
        return Arguments.of(Named.of(name, source), rows, mostEntities);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void entitiesStayAttachedForTheirRowsAndNoLonger(Supplier<Stream<Line>> source, int rows, int mostEntities) {
        List<Integer> attached = new ArrayList<>();

        jpa.stream(source).forEach(line -> {
            assertThat(line.notes).isEmpty();
            attached.add(entities().unwrap(Session.class).getStatistics().getEntityCount());
        });

        assertThat(attached).hasSize(rows).allMatch(count -> count <= mostEntities);
    }

    static List<Rows<Sale>> sources() {
        return List.of(
                jpa.stream(sales::streamAllByOrderById),
                server.bean(SqlRows.class)
                        .query("select id from sale where id <= 300", Long.class)
                        .map(id -> sales.findById(id).orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aWriteFromARowIsRefused(Rows<Sale> rows) {
        assertThatThrownBy(() -> rows.forEach(sales::save)).hasMessageContainingAll("merge", "Sale", "REQUIRES_NEW");
        assertThatThrownBy(() -> rows.forEach(sales::delete)).hasMessageContainingAll("remove", "Sale", "REQUIRES_NEW");
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aChangedEntityIsWarnedOfOnce(Rows<Sale> rows) {
        try (Logs logs = new Logs()) {
            rows.forEach(sale -> assertThat(sale.lines).hasSize(7));
            assertThat(logs.entries()).isEmpty();

            rows.forEach(sale -> sale.region = "hidden");

            assertThat(logs.entries()).singleElement().asString().contains("Sale.region", "not saved");
        }
    }

    @Test
    void aWriteInATransactionOfItsOwnIsSaved() {
        TransactionTemplate own = new TransactionTemplate(server.bean(PlatformTransactionManager.class));
        own.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        Lines lines = server.bean(Lines.class);

        jpa.stream(() -> sales.streamAllByOrderById().limit(3))
                .forEach(sale -> own.executeWithoutResult(status -> {
                    Line line = new Line();
                    line.id = 10_000 + sale.id;
                    lines.save(line);
                }));

        assertThat(lines.findAllById(List.of(10_001L, 10_002L, 10_003L))).hasSize(3);
    }

    private static EntityManager entities() {
        return EntityManagerFactoryUtils.getTransactionalEntityManager(server.bean(EntityManagerFactory.class));
    }
}
