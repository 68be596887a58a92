package dev.undies.spring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.spring.Download;
import dev.undies.spring.support.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.Repository;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class DatabaseRowsTest {
    private static final int ITEMS = 1_000;
    private static Server server;

    @Entity(name = "Item")
    static class Item {
        @Id
        long id;
    }

    interface Items extends Repository<Item, Long> {
        Stream<Item> streamAllByOrderById();
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Application {
        @RestController
        static class Routes {
            private final Rows<Item> rows;

            Routes(JpaRows jpa, Items items) {
                rows = jpa.stream(items::streamAllByOrderById);
            }

            @GetMapping("/items")
            Download items() {
                return Download.workbook(
                        "items",
                        book -> book.table("Items", Columns.<Item>empty().add("Id", item -> item.id), rows));
            }
        }
    }

    @BeforeAll
    static void start() {
        server = Server.tomcat(
                Application.class, "spring.datasource.url=jdbc:h2:mem:rows", "spring.jpa.hibernate.ddl-auto=create");
        server.bean(JdbcTemplate.class).update("insert into item select x from system_range(1, " + ITEMS + ")");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static List<Rows<Long>> sources() {
        JpaRows jpa = server.bean(JpaRows.class);
        return List.of(
                server.bean(SqlRows.class)
                        .query("select id from item where id > ? order by id", (row, index) -> row.getLong(1), 0),
                jpa.stream(server.bean(Items.class)::streamAllByOrderById).map(item -> item.id),
                jpa.query(entities -> entities.createQuery("from Item order by id", Item.class))
                        .map(item -> item.id));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void connectionIsHeldInAReadOnlyTransactionOnlyWhileRowsPass(Rows<Long> rows) {
        assertThat(connectionsInUse()).isZero();
        List<Long> ids = new ArrayList<>();
        rows.forEach(id -> {
            assertThat(TransactionSynchronizationManager.isCurrentTransactionReadOnly())
                    .isTrue();
            assertThat(connectionsInUse()).isOne();
            ids.add(id);
        });
        assertThat(ids).isEqualTo(LongStream.rangeClosed(1, ITEMS).boxed().toList());
        assertThat(connectionsInUse()).isZero();
    }

    @ParameterizedTest
    @MethodSource("sources")
    void writersFailureComesOutUnchangedAndFreesTheConnection(Rows<Long> rows) {
        IOException failure = new IOException("The disk is full");
        assertThatThrownBy(() -> rows.forEach(id -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(connectionsInUse()).isZero();
    }

    @Test
    void entitiesDoNotPileUp() {
        List<Integer> attached = new ArrayList<>();
        server.bean(JpaRows.class).stream(server.bean(Items.class)::streamAllByOrderById)
                .forEach(item -> attached.add(
                        EntityManagerFactoryUtils.getTransactionalEntityManager(server.bean(EntityManagerFactory.class))
                                .unwrap(Session.class)
                                .getStatistics()
                                .getEntityCount()));
        assertThat(attached).hasSize(ITEMS).allMatch(count -> count >= 1 && count <= 101);
    }

    @Test
    void repositoryStreamExportsWithOpenInView() throws Exception {
        assertThat(server.client().get("/items?format=csv").body().lines())
                .hasSize(ITEMS + 1)
                .endsWith("1000");
    }

    @Test
    void openResultHasTheFetchSize() throws SQLException {
        List<Integer> sizes = new ArrayList<>();
        server.bean(SqlRows.class)
                .fetchSize(77)
                .withResult(
                        "select id from item",
                        result -> sizes.add(result.getStatement().getFetchSize()));
        assertThat(sizes).containsExactly(77);
    }

    @Test
    void badSqlFailsOnlyWhenItIsRun() {
        Rows<Long> rows = server.bean(SqlRows.class).query("select nothing from nowhere", (row, index) -> 0L);
        assertThatThrownBy(() -> rows.forEach(id -> {})).isInstanceOf(BadSqlGrammarException.class);
        assertThat(connectionsInUse()).isZero();
    }

    private static int connectionsInUse() {
        return server.bean(HikariDataSource.class).getHikariPoolMXBean().getActiveConnections();
    }
}
