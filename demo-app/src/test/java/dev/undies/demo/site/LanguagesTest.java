package dev.undies.demo.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest extends EmbeddedDemo {
    @ParameterizedTest
    @CsvSource({
        "/,Ansichten",
        "/orders?page=0,Seite 1 von 2.00",
        "/orders/new,Bitte wählen",
        "/orders/slow?seconds=0,Summe",
        "/dashboard,Neueste Bestellungen",
        "/report,Mär",
        "/lab/rows,02.01.2026",
        "/convert,Umwandeln",
        "/progress?delayMs=0,Prüfungen"
    })
    void eachPageSpeaksGerman(String path, String words) throws Exception {
        assertThat(client.get(path).body()).doesNotContain(words);
        assertThat(client.speaking("de-AT,de;q=0.9,en;q=0.5").get(path).body()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xmlss", "xls"})
    void soDoesTheReport(String format) throws Exception {
        var sheets = Sheets.read(
                format, Sheets.keep("bericht", format, client.speaking("de").bytes("/report?format=" + format)));
        assertThat(sheets.get("Monate").get(0))
                .containsExactly("Monat", "Bestellungen", "Umsatz", "Vorjahr", "Wachstum");
        assertThat(sheets.get("Monate").get(13)).startsWith("Summe");
    }

    @Test
    void csvFollowsTheLocale() throws Exception {
        assertThat(client.speaking("de")
                        .get("/api/orders/export?rows=1&format=csv")
                        .body())
                .contains("Bestellung;Kunde;")
                .containsPattern(";\\d+,\\d\\d;");
    }

    @Test
    void errorsOfAFormAreInTheVisitorsLanguage() throws Exception {
        assertThat(client.speaking("de")
                        .submit("/orders/new", Map.of("quantity", "x"))
                        .body())
                .contains("lang=\"de\"", "Geben Sie eine ganze Zahl ein.");
    }
}
