package dev.undies.benchmarks.page;

import static java.util.Objects.requireNonNull;

import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Product;
import dev.undies.benchmarks.workload.Quote;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import gg.jte.runtime.Constants;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public final class JtePages implements PageEngine, SiteEngine {
    private final TemplateEngine engine = precompiled(true);

    JtePages() throws IOException {}

    /** As in production: compiled ahead, with no check for changed files. Binary content suits a stream, not a writer. */
    public static TemplateEngine precompiled(boolean binary) throws IOException {
        Path sources = Files.createDirectories(Path.of("target", "jte-sources"));
        for (String name : List.of("table.jte", "landing.jte", "quotes.jte", "shop.jte")) {
            try (InputStream template = requireNonNull(JtePages.class.getResourceAsStream("/jte/" + name))) {
                Files.write(sources.resolve(name), template.readAllBytes());
            }
        }
        Path classes = Path.of("target", binary ? "jte-binary" : "jte-text");
        TemplateEngine compiler = TemplateEngine.create(
                new DirectoryCodeResolver(sources),
                classes,
                ContentType.Html,
                JtePages.class.getClassLoader(),
                Constants.PACKAGE_NAME_PRECOMPILED);
        compiler.setBinaryStaticContent(binary);
        compiler.precompileAll();
        return TemplateEngine.createPrecompiled(classes, ContentType.Html, JtePages.class.getClassLoader());
    }

    @Override
    public void table(List<Order> orders, OutputStream out) throws IOException {
        render("table.jte", orders, out);
    }

    @Override
    public void landing(Order latest, OutputStream out) throws IOException {
        render("landing.jte", latest, out);
    }

    @Override
    public void quotes(List<Quote> quotes, OutputStream out) throws IOException {
        render("quotes.jte", quotes, out);
    }

    @Override
    public void shop(List<Product> products, OutputStream out) throws IOException {
        render("shop.jte", products, out);
    }

    private void render(String template, Object model, OutputStream out) throws IOException {
        Utf8ByteOutput output = new Utf8ByteOutput();
        engine.render(template, model, output);
        output.writeTo(out);
    }
}
