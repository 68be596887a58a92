package dev.undies.demo.support;

import dev.undies.demo.DemoApplication;
import dev.undies.demo.dashboard.HeldPanels;
import dev.undies.demo.orders.HeldOrders;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;

/** The demo on its real server, in this JVM. All subclasses share one instance, and each test is a new visitor. */
@SpringBootTest(
        classes = DemoApplication.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "undies.keep-alive-interval=250ms")
@Import({HeldOrders.class, HeldPanels.class})
public abstract class EmbeddedDemo {
    protected Client client;

    @BeforeEach
    void connect(@LocalServerPort int port) {
        client = new Client(port);
    }
}
