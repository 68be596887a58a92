package dev.undies.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.spring.support.Server;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

class OutsideARequestTest {
    @AutoClose
    private static final Server SERVER = Server.tomcat(
            Application.class,
            "server.servlet.context-path=/shop",
            "undies.localize=true",
            "undies.sheet.csv.follow-locale=true",
            "undies.time-zone=Europe/Berlin",
            "undies.base-url=https://example.com/shop/",
            "spring.messages.use-code-as-default-message=true");

    private final ViewRenderer renderer = SERVER.bean(ViewRenderer.class);

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import(Mailing.Views.class)
    @Controller
    static class Application {
        @Autowired
        private ViewRenderer renderer;

        @Autowired
        private Web web;

        @GetMapping("/receipt")
        String receipt(Model model) {
            model.addAttribute("name", "Ana");
            return "receipt";
        }

        @GetMapping("/export")
        Download export() {
            return Mailing.EXPORT;
        }

        @GetMapping("/send")
        @ResponseBody
        String send() {
            return renderer.render("receipt :: link", Map.of("name", "Ana"), Locale.ENGLISH)
                    + web.message("hello", "Bo") + " " + web.locale() + " " + web.url("/a");
        }
    }

    @Test
    void aJobWritesWhatARequestWrites() throws Exception {
        var page = SERVER.client().get("/shop/receipt", "Accept-Language", "de");
        assertThat(page.headers().allValues("Vary").toString()).contains("Accept-Language");
        assertThat(Jsoup.parse(page.body()).text())
                .isEqualTo("Hallo Ana Betrag Size At 1.250,50 klein 01.03.2026 13:00:00 1.250,50");
        assertThat(renderer.render("receipt", new Mailing.Receipt("Ana"), Locale.GERMAN))
                .isEqualTo(page.body().replace("\"/shop", "\"https://example.com/shop"));
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        renderer.format("csv").write(Mailing.EXPORT, Locale.GERMAN, csv);
        assertThat(csv.toString(UTF_8))
                .contains("1250,5;klein;2026-03-01T13:00:00")
                .isEqualTo(SERVER.client()
                        .get("/shop/export?format=csv", "Accept-Language", "de")
                        .body());
    }

    @Test
    void aMailFromAControllerStandsApartFromItsRequest() throws Exception {
        assertThat(SERVER.client().get("/shop/send", "Accept-Language", "de").body())
                .isEqualTo("<a href=\"https://example.com/shop/orders/a%20b\">Hello Ana</a>Hallo Bo de /shop/a");
    }

    @Test
    void aFilesExtensionChoosesItsFormatAndAFailureLeavesItAsItWas(@TempDir Path folder) {
        Path file = folder.resolve("orders.CSV");
        renderer.write(Mailing.EXPORT, Locale.US, file);
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.write(
                        Download.workbook("a", book -> {
                            throw new IOException("gone");
                        }),
                        Locale.US,
                        file))
                .withCauseInstanceOf(IOException.class);
        assertThat(file).content(UTF_8).startsWith("\uFEFFAmount,Size,At");
    }

    @Test
    void mistakesSayWhatThereIs() {
        assertThat(renderer.format("text").render("receipt", Map.of("name", "Ana"), Locale.GERMAN))
                .isEqualTo("Ana: 0,5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> renderer.render("recipe", null, Locale.US))
                .withMessageContaining("[receipt]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> renderer.format("xml").render("receipt", null, Locale.US))
                .withMessageContaining("[html, text]");
        assertThatThrownBy(() -> renderer.render("receipt", null, Locale.US)).hasMessageContaining("needs \"name\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring-(aop|beans|context|core|expression|jcl)",
                "spring-(aop|beans|context|core|expression|jcl|web|webmvc)|tomcat-embed-core"
            })
    void itWorksWithoutAWebServerAndWithoutItsClasses(String libraries, @TempDir Path folder) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        entry -> !entry.endsWith(".jar")
                                || Path.of(entry)
                                        .getFileName()
                                        .toString()
                                        .matches(
                                                "(" + libraries
                                                        + "|spring-boot|spring-boot-autoconfigure|commons-logging|micrometer-\\w+|undies-core)-\\d.*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        Mailing.class.getName(),
                        "--spring.main.web-application-type=none",
                        "--undies.localize=true",
                        "--undies.base-url=https://example.com")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(log)
                .content(ISO_8859_1)
                .contains(
                        "<a href=\"https://example.com/orders/a%20b\">Hallo Ana</a>",
                        "1.250,50", "Betrag", "1250.5,klein", "needs \"name\"");
    }
}
