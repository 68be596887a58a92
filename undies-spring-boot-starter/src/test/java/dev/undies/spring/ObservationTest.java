package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.Server;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

class ObservationTest {
    private static final BlockingQueue<Map<String, String>> STOPPED = new LinkedBlockingQueue<>();

    @Configuration(proxyBeanMethods = false)
    @Import(RowsApplication.class)
    static class Application {
        @Bean
        ObservationRegistry observations() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig().observationHandler(new ObservationHandler<>() {
                @Override
                public boolean supportsContext(Observation.Context context) {
                    return "undies.render".equals(context.getName());
                }

                @Override
                public void onStop(Observation.Context context) {
                    STOPPED.add(context.getAllKeyValues().stream()
                            .collect(Collectors.toMap(KeyValue::getKey, KeyValue::getValue)));
                }
            });
            return registry;
        }
    }

    @Test
    void eachRenderIsObserved() throws Exception {
        try (Server server = Server.tomcat(Application.class)) {
            RowsApplication.Stage stage = server.bean(RowsApplication.Stage.class);
            stage.show(Rows.of(List.of("a", "b", "c")));
            int length = server.client().get("/view").body().length();
            assertThat(next())
                    .containsKey("first.byte.ms")
                    .containsAllEntriesOf(Map.of(
                            "view",
                            "lines",
                            "format",
                            "html",
                            "outcome",
                            "success",
                            "rows",
                            "3",
                            "bytes",
                            "" + length));

            server.client().get("/download?format=csv");
            assertThat(next()).containsAllEntriesOf(Map.of("view", "Exports#download", "format", "csv", "rows", "4"));

            stage.show(Rows.from(() -> IntStream.range(0, 20_000_000).mapToObj(RowsApplication::line)));
            server.client().open("/view").body().close();
            assertThat(next()).containsEntry("outcome", "disconnected");

            stage.show(Rows.produce(sink -> {
                throw new IOException("No rows today");
            }));
            server.client().get("/view");
            assertThat(next()).containsEntry("outcome", "error");
        }
    }

    private static Map<String, String> next() throws InterruptedException {
        return STOPPED.poll(30, TimeUnit.SECONDS);
    }
}
