package dev.undies.benchmarks.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.support.StaticApplicationContext;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** With cached templates and compiled expressions. */
final class ThymeleafPages implements PageEngine, SiteEngine {
    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    private final StaticApplicationContext application = new StaticApplicationContext();

    ThymeleafPages() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/thymeleaf/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
        engine.setEnableSpringELCompiler(true);
    }

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        render("table", Map.of("orders", orders), out);
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        render("landing", Map.of("latest", latest), out);
    }

    @Override
    public void quotes(List<Quote> quotes, OutputStream out) throws IOException {
        render("quotes", Map.of("quotes", quotes), out);
    }

    @Override
    public void shop(List<Product> products, OutputStream out) throws IOException {
        render("shop", Map.of("products", products), out);
    }

    private void render(String template, Map<String, Object> model, OutputStream out) throws IOException {
        Context context = new Context(Locale.ROOT, model);
        // Spring's view provides this, and with it the expression compiler's setting.
        context.setVariable(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(application, null));
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        engine.process(template, context, writer);
        writer.flush();
    }
}
