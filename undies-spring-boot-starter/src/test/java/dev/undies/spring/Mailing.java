package dev.undies.spring;

import dev.undies.data.Column;
import dev.undies.data.Columns;
import dev.undies.data.Converters;
import dev.undies.data.Total;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.TextTemplate;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** An application that only renders. It names no class of the web, so that it can run without them. */
@EnableAutoConfiguration
@Import(Mailing.Views.class)
class Mailing {
    enum Size {
        SMALL
    }

    record Money(BigDecimal amount) {}

    record Line(
            @Column(code = "column.amount", format = "#,##0.00", total = Total.SUM)
            Money amount,

            Size size,
            Instant at) {}

    record Receipt(String name) {}

    static final Columns<Line> COLUMNS = Columns.visible(Line.class);
    static final List<Line> LINES =
            List.of(new Line(new Money(new BigDecimal("1250.5")), Size.SMALL, Instant.parse("2026-03-01T12:00:00Z")));
    static final Download EXPORT = Download.workbook("lines", book -> book.table("Lines", COLUMNS, LINES));

    static class Views {
        @Bean
        Converters converters() {
            return Converters.NONE.add(Money.class, Money::amount);
        }

        @Bean
        @UndiesView("receipt")
        HtmlTemplate<Receipt> page(Web web) {
            return (h, receipt) -> {
                web.csrfField(h);
                h.script().nonce(web.nonce()).src(web.resource("/a.js"));
                h.text(web.flash("none"));
                h.fragment(
                        "link",
                        () -> h.a().href(web.url("/orders/{id}", "a b")).text(web.message("hello", receipt.name())));
                h.table(COLUMNS, LINES);
            };
        }

        @Bean
        @UndiesView("receipt")
        TextTemplate<Receipt> plain() {
            return (t, receipt) -> t.text(receipt.name(), ": ", t.format(0.5));
        }
    }

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Mailing.class, args)) {
            ViewRenderer renderer = context.getBean(ViewRenderer.class);
            System.out.println(renderer.render("receipt", Map.of("name", "Ana"), Locale.GERMAN));
            renderer.format("csv").write(EXPORT, Locale.GERMAN, System.out);
            renderer.render("receipt", null, Locale.GERMAN);
        }
    }
}
