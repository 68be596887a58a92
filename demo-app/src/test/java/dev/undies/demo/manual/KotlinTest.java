package dev.undies.demo.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.spring.UndiesConfiguration;
import dev.undies.spring.ViewRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Compiles the manual's Kotlin with the real compiler, and runs it in Spring. */
@Tag("interop")
class KotlinTest {
    private static final String IMPORTS = """
import dev.undies.data.*
import dev.undies.markup.*
import dev.undies.sheet.Workbook
import dev.undies.spring.*
import dev.undies.template.*
import java.math.BigDecimal
import org.springframework.context.annotation.Bean
""";
    private static final String MORE = """

@UndiesView("void")
class VoidPage : HtmlTemplate<Void> {
    override fun render(h: Html, model: Void) = h.fragment("a") { h.`var` { h.text("void") } }
}

@JvmRecord
data class Greeting(val name: String?)

class Beans {
    @Bean @UndiesView("record") fun record() = HtmlTemplate<Greeting> { h, model -> h.p(model.name ?: "nobody") }
    @Bean @UndiesView("lambda") fun lambda() = HtmlTemplate<Void> { h, _ -> h.p("lambda") }
    @Bean @UndiesView("failing") fun failing() = HtmlTemplate<Unit> { h, _ -> h.p { throw java.io.IOException("checked") } }
    @Bean fun invoices() = listOf(Invoice(7, true, BigDecimal.TEN))
}
""";

    @Test
    void theExampleCompilesAndItsModelsAreBound(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("page.kt"),
                IMPORTS
                        + Page.read(Path.of("../docs/kotlin.md"))
                                .fences()
                                .get(0)
                                .text()
                        + MORE);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        ExitCode exit = new K2JVMCompiler()
                .exec(
                        new PrintStream(log, true, UTF_8),
                        "-no-stdlib",
                        "-jvm-target",
                        "17",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(exit).as(log.toString(UTF_8)).isEqualTo(ExitCode.OK);

        try (var loader = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                var context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(loader);
            context.register(UndiesConfiguration.class);
            for (String name : List.of("InvoicePage", "InvoiceExport", "AboutPage", "VoidPage", "Beans")) {
                context.register(loader.loadClass(name));
            }
            context.refresh();
            ViewRenderer views = context.getBean(ViewRenderer.class);
            Map<String, Object> model = Map.of("title", "Due", "invoices", context.getBean("invoices"));

            assertThat(views.render("invoices", model, Locale.US))
                    .isEqualTo(
                            "<main><h1>Due</h1><ul class=\"invoices\"><li><a href=\"/invoices/7\">10.00</a></li></ul></main>");
            assertThat(views.format("csv").render("invoices", model, Locale.US))
                    .endsWith("Number,Paid,Amount\r\n7,TRUE,10\r\n");
            assertThat(Stream.of("about", "void", "record", "lambda").map(view -> views.render(view, null, Locale.US)))
                    .containsExactly("<p><b>About us</b></p>", "<var>void</var>", "<p>nobody</p>", "<p>lambda</p>");
            assertThatThrownBy(() -> views.render("invoices", Map.of(), Locale.US))
                    .hasMessageContaining("needs \"title\"");
            assertThatThrownBy(() -> views.render("failing", null, Locale.US)).hasCauseInstanceOf(IOException.class);
        }
    }
}
