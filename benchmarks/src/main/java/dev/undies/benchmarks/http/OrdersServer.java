package dev.undies.benchmarks.http;

import dev.undies.benchmarks.export.Exporter;
import dev.undies.benchmarks.export.UndiesExports;
import dev.undies.benchmarks.page.JtePages;
import dev.undies.benchmarks.page.UndiesPages;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.PeakHeap;
import dev.undies.spring.Download;
import dev.undies.spring.UndiesView;
import dev.undies.template.HtmlTemplate;
import gg.jte.TemplateEngine;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** A Boot application on Tomcat with one view technology switched on. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import(DatabaseRoutes.class)
public class OrdersServer {
    static final int EXPORT_ROWS = 20_000;
    private static final String JTE = "gg.jte.springframework.boot.autoconfigure.JteAutoConfiguration,"
            + "gg.jte.springframework.boot.autoconfigure.ServletJteAutoConfiguration";
    private static final String THYMELEAF =
            "org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration";

    record Page(List<Order> orders) {}

    /** Prints its port, and ends when its standard input does. */
    public static void main(String[] arguments) throws IOException {
        try (ConfigurableApplicationContext context =
                start(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length))) {
            System.out.println(port(context));
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    static ConfigurableApplicationContext start(String engine, String... properties) {
        Stream<String> usual = Stream.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--server.shutdown=immediate",
                "--spring.main.banner-mode=off",
                "--logging.level.root=off",
                "--engine=" + engine,
                "--undies.enabled=" + engine.equals("undies"),
                "--spring.thymeleaf.prefix=classpath:/templates/thymeleaf/",
                "--spring.thymeleaf.enable-spring-el-compiler=true",
                "--spring.autoconfigure.exclude="
                        + switch (engine) {
                            case "jte" -> THYMELEAF;
                            case "thymeleaf" -> JTE;
                            default -> JTE + "," + THYMELEAF;
                        });
        return SpringApplication.run(
                OrdersServer.class, Stream.concat(usual, Stream.of(properties)).toArray(String[]::new));
    }

    static int port(ConfigurableApplicationContext context) {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @Bean
    @UndiesView("table")
    HtmlTemplate<Page> undiesTable() {
        return (h, page) -> UndiesPages.table(h, page.orders());
    }

    /** The jte starter writes to the response's writer. */
    @Bean
    @ConditionalOnProperty(name = "engine", havingValue = "jte")
    TemplateEngine jteTemplateEngine() throws IOException {
        return JtePages.precompiled(false);
    }

    @Controller
    static class Routes {
        private final List<Order> orders;
        private final PeakHeap heap = new PeakHeap();

        Routes(Environment environment) {
            orders = Orders.make(environment.getProperty("orders", Integer.class, EXPORT_ROWS));
        }

        @GetMapping("/orders")
        String page(@RequestParam int rows, Model model) {
            model.addAttribute("orders", orders.subList(0, rows));
            return "table";
        }

        @GetMapping("/export/undies")
        Download export() {
            return Download.workbook("orders", book -> book.table("Orders", UndiesExports.COLUMNS, orders));
        }

        @GetMapping("/export/peer")
        void peerExport(@RequestParam String exporter, HttpServletResponse response) throws Exception {
            Exporter.named(exporter).write(orders, response.getOutputStream());
        }

        @GetMapping("/cpu")
        @ResponseBody
        String processorSeconds() {
            return Double.toString(ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toNanos()
                    / 1e9);
        }

        @GetMapping("/heap")
        @ResponseBody
        String peakHeap() {
            return Double.toString(heap.take());
        }
    }
}
