package dev.undies.spring.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.undies.data.Columns;
import dev.undies.data.ResultSets;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.csv.Csv;
import dev.undies.spring.Download;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.Logs;
import dev.undies.spring.support.Server;
import dev.undies.testing.Database;
import dev.undies.testing.MariaDbServer;
import dev.undies.testing.PostgresServer;
import jakarta.persistence.EntityManager;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Queries that nobody waits for any more. None of them would end by itself within the test's patience. */
@Tag("interop")
class RealDatabasesTest {
    private static final Columns<Object> COLUMNS = Columns.empty().add("Value", String::valueOf);

    private record Queries(String silent, String silentLater, String endless) {}

    private static final Queries POSTGRES = new Queries(
            "select 1 as marked from pg_sleep(600)",
            "select n as marked from generate_series(1, 2000) n where n < 1500 or pg_sleep(600) is null",
            "select generate_series(1, 2000000000) as marked");
    private static final Queries MARIADB = new Queries(
            "select sleep(600) as marked",
            "select seq as marked from seq_1_to_200000 where seq < 100000 or sleep(600) = 2",
            "select seq as marked from seq_1_to_100000000000");

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @RestController
        record Routes(SqlRows sql, JpaRows jpa, EntityManager shared) {
            @GetMapping("/export")
            Download export(@RequestParam String way, @RequestParam String query) {
                return Download.workbook("export", book -> write(book, way, query));
            }

            @SuppressWarnings("unchecked")
            void write(Workbook book, String way, String query) {
                switch (way) {
                    case "sql" -> book.table("Rows", COLUMNS, sql.query(query, Long.class));
                    case "jpa" ->
                        book.table(
                                "Rows",
                                COLUMNS,
                                jpa.<Object>stream(() -> shared.createNativeQuery(query)
                                        .setHint("org.hibernate.fetchSize", 1000)
                                        .getResultStream()));
                    default ->
                        sql.withResult(
                                query,
                                result -> book.table("Rows", ResultSets.columns(result), ResultSets.rows(result)));
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> postgres() throws Exception {
        return testsOn(new PostgresServer(), POSTGRES);
    }

    @TestFactory
    Stream<DynamicTest> mariaDb() throws Exception {
        return testsOn(new MariaDbServer(), MARIADB);
    }

    private Stream<DynamicTest> testsOn(Database database, Queries queries) {
        String url = "spring.datasource.url=" + database.url();
        Server hasty = Server.tomcat(
                Application.class,
                url,
                "spring.jdbc.template.query-timeout=1",
                "spring.transaction.default-timeout=1s");
        Server server = Server.tomcat(
                Application.class,
                url,
                "undies.grace-period=200ms",
                "undies.keep-alive-interval=100ms",
                "undies.sheet.max-concurrent-exports=1");
        List<DynamicTest> tests = new ArrayList<>();
        for (String way : List.of("sql", "jpa", "result")) {
            for (String query : List.of(queries.silent, queries.silentLater, queries.endless)) {
                tests.add(DynamicTest.dynamicTest(
                        "abandoned " + way + " " + query, () -> endsWhenAbandoned(database, server, way, query)));
            }
            for (String query : List.of(queries.silent, queries.silentLater)) {
                tests.add(DynamicTest.dynamicTest(
                        "timeout " + way + " " + query, () -> timesOut(database, hasty, way, query)));
            }
        }
        return tests.stream().onClose(() -> {
            server.close();
            hasty.close();
            assertThatCode(database::close).doesNotThrowAnyException();
        });
    }

    private void endsWhenAbandoned(Database database, Server server, String way, String query) throws Exception {
        try (Logs logs = new Logs()) {
            try (InputStream body = server.client().open(route(way, query)).body()) {
                if (query.contains("sleep")) {
                    await().atMost(Duration.ofSeconds(20)).until(() -> database.running("marked") == 1);
                    Client.readUntil(body, "\n\n\n");
                } else {
                    assertThat(body.readNBytes(500_000)).hasSize(500_000);
                }
            }

            await().atMost(Duration.ofSeconds(20))
                    .until(() -> server.client().get(route(way, "select 1")).statusCode() == 200);
            assertThat(database.running("marked")).isZero();
            assertThat(logs.entries()).noneMatch(entry -> entry.startsWith("ERROR") && !entry.contains("hibernate"));
        }
    }

    private void timesOut(Database database, Server server, String way, String query) throws Exception {
        Application.Routes routes = server.bean(Application.Routes.class);

        assertThatThrownBy(() -> Workbook.write(
                        Csv.FORMAT, OutputStream.nullOutputStream(), book -> routes.write(book, way, query)))
                .isInstanceOf(QueryTimeoutException.class);
        assertThat(database.running("marked")).isZero();
    }

    private static String route(String way, String query) {
        return "/export?format=xmlss&way=" + way + "&query=" + URLEncoder.encode(query, UTF_8);
    }
}
