package dev.undies.demo.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Nu HTML checker. /unicode is left out, since it lists control characters, which HTML forbids. */
@Tag("interop")
class ValidHtmlTest extends EmbeddedDemo {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/orders?rows=50",
                "/orders?rows=0",
                "/orders?page=1&sort=price",
                "/convert",
                "/orders/new",
                "/dashboard",
                "/report",
                "/lab/rows",
                "/lab/rows?rows=-1",
                "/nowhere"
            })
    void page(String path) throws Exception {
        assertThat(errors(client.get(path).body())).isEmpty();
    }

    @Test
    void formWithErrors() throws Exception {
        String page = client.submit("/orders/new", Map.of("quantity", "<many>")).body();
        assertThat(page).contains("aria-invalid");
        assertThat(errors(page)).isEmpty();
    }

    @Test
    void theCheckerNoticesAMistake() throws Exception {
        assertThat(errors(client.get("/").body().replace("<h1>", "<h1 colour=red>")))
                .singleElement()
                .asString()
                .contains("colour");
    }

    private static List<String> errors(String page) throws Exception {
        EmbeddedValidator checker = new EmbeddedValidator();
        checker.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
        checker.setNoLangDetect(true);
        return checker.validate(new ByteArrayInputStream(page.getBytes(UTF_8)))
                .lines()
                .filter(line -> line.contains("error"))
                .toList();
    }
}
