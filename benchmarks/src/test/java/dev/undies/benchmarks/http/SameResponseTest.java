package dev.undies.benchmarks.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.benchmarks.Pages;
import dev.undies.benchmarks.page.UndiesPages;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.markup.Html;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

class SameResponseTest {
    @ParameterizedTest
    @ValueSource(strings = {"undies", "jte", "thymeleaf"})
    void eachServerSendsTheBenchmarksPage(String engine) throws IOException {
        String expected = Html.render(h -> UndiesPages.table(h, Orders.make(500)));
        try (ConfigurableApplicationContext server = OrdersServer.start(engine)) {
            assertThat(Pages.elements(new Load(OrdersServer.port(server)).text("/orders?rows=500")))
                    .isEqualTo(Pages.elements(expected));
        }
    }
}
