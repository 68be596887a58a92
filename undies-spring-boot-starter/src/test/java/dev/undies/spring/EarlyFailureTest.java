package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.RowsApplication.Stage;
import dev.undies.spring.support.Server;
import dev.undies.spring.support.Server.Container;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Before the first bytes, a failure is an ordinary error response. */
class EarlyFailureTest {
    @TestFactory
    Stream<DynamicNode> onEachServer() {
        return Stream.of(Container.values()).map(container -> {
            Server server = new Server(container, RowsApplication.class, "undies.flush-interval=1h");
            return DynamicContainer.dynamicContainer(
                    container.name(),
                    Stream.of("/view", "/view?format=xmlss", "/download", "/entity?format=csv")
                            .flatMap(route -> Stream.of(
                                    answers(server, route, new IllegalStateException("No rows today"), 500),
                                    answers(
                                            server,
                                            route,
                                            new SQLException("I/O error", new IOException("Broken pipe")),
                                            500),
                                    answers(
                                            server,
                                            route,
                                            new SQLException("I/O error", new java.io.EOFException()),
                                            500),
                                    answers(server, route, new ResponseStatusException(HttpStatus.GONE), 410)))
                            .onClose(server::close));
        });
    }

    private DynamicTest answers(Server server, String route, Exception failure, int status) {
        return DynamicTest.dynamicTest(route + " " + failure, () -> {
            server.bean(Stage.class).show(Rows.produce(sink -> {
                sink.accept("first");
                throw failure;
            }));
            HttpResponse<String> response = server.client().get(route, "Origin", "http://shop.example");
            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.body()).isEqualTo("<p>" + RowsApplication.ERROR_PAGE + " for " + status + "</p>");
            assertThat(Client.header(response, "Content-Type")).isEqualToIgnoringCase("text/html;charset=UTF-8");
            assertThat(response.headers().map()).doesNotContainKeys("content-disposition", "x-export");
            assertThat(Client.header(response, "Set-Cookie")).contains("kept=yes");
            assertThat(Client.header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
        });
    }
}
