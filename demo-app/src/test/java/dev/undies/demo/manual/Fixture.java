package dev.undies.demo.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.data.Total;
import dev.undies.markup.Html;
import dev.undies.markup.Text;
import dev.undies.markup.Xml;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.xlsx.Xlsx;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** What the manual's examples may use without declaring it. Each page is compiled as a subclass. */
public class Fixture {
    static final String IMPORTS = """
            import static dev.undies.markup.Tags.*;
            import static org.assertj.core.api.Assertions.assertThat;
            import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
            import dev.undies.*;
            import dev.undies.data.*;
            import dev.undies.markup.*;
            import dev.undies.output.*;
            import dev.undies.sheet.*;
            import dev.undies.sheet.Condition;
            import dev.undies.sheet.choice.*;
            import dev.undies.sheet.csv.*;
            import dev.undies.sheet.xls.*;
            import dev.undies.sheet.xlsx.*;
            import dev.undies.sheet.xmlss.*;
            import dev.undies.spring.*;
            import dev.undies.spring.data.*;
            import dev.undies.template.*;
            import java.io.*;
            import java.math.*;
            import java.nio.file.*;
            import java.sql.*;
            import java.time.*;
            import java.util.*;
            import java.util.Date;
            import java.util.concurrent.*;
            import java.util.function.*;
            import java.util.stream.*;
            import javax.sql.DataSource;
            import jakarta.validation.Valid;
            import jakarta.validation.constraints.NotBlank;
            import org.springframework.jdbc.core.DataClassRowMapper;
            import org.springframework.context.annotation.*;
            import org.springframework.http.ResponseEntity;
            import org.springframework.data.domain.*;
            import org.springframework.scheduling.annotation.Scheduled;
            import org.springframework.stereotype.*;
            import org.springframework.test.web.servlet.MockMvc;
            import org.springframework.ui.Model;
            import org.springframework.validation.BindingResult;
            import org.springframework.web.bind.annotation.*;
            import org.springframework.web.servlet.view.FragmentsRendering;
            """;

    public record Order(long id, String customer, int quantity, BigDecimal price, LocalDate date) {}

    public record OrderList(String title, Rows<Order> orders) {}

    public interface Orders {
        Rows<Order> all();
    }

    public static final Columns<Order> COLUMNS = Columns.<Order>empty()
            .add("Order", Order::id)
            .add("Customer", Order::customer)
            .add("Quantity", Order::quantity)
            .add("Price", Order::price, column -> column.format("#,##0.00").total(Total.SUM));

    public final List<Order> orders = List.of(
            new Order(1, "Ana", 2, new BigDecimal("1250.50"), LocalDate.of(2026, 1, 15)),
            new Order(2, "Bo & Co", 1, new BigDecimal("8.00"), LocalDate.of(2026, 2, 3)));

    public final ByteArrayOutputStream out = new ByteArrayOutputStream();
    public final Html h = Html.to(out);
    public final Xml x = Xml.to(out);
    public final Text t = Text.to(out);
    public final Workbook book = Workbook.to(Xlsx.FORMAT, OutputStream.nullOutputStream());
    public final Sheet sheet = book.sheet("Sheet1");

    /** Finishes the builders, and returns what the example wrote to {@link #out}. */
    final String output() {
        h.finish();
        x.finish();
        t.finish();
        book.discard();
        return out.toString(UTF_8);
    }
}
