package dev.undies.demo.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import dev.undies.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each character comes back as itself, but for those that the format cannot hold, which become U+FFFD. */
class UnicodeTest extends EmbeddedDemo {
    private static final int REPLACEMENT = 0xFFFD;

    @Test
    void asHtml() throws Exception {
        List<List<String>> rows = client.page("/unicode").select("tr").stream()
                .map(row -> row.children().stream().map(Element::wholeText).toList())
                .toList();
        assertListsAll(rows, point -> point == 0 ? REPLACEMENT : point);
    }

    @Test
    void asXmlss() throws Exception {
        assertListsAll(Sheets.onlySheet("xmlss", client.bytes("/unicode?format=xmlss")), UnicodeTest::inXml);
    }

    @Test
    @Tag("interop")
    void asXmlssInLibreOffice(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("unicode.xml"), client.bytes("/unicode?format=xmlss"));
        Programs.run(
                folder,
                List.of(
                        Programs.find("soffice").toString(),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        // Commas, double quotes and UTF-8.
                        "csv:Text - txt - csv (StarCalc):44,34,76",
                        "unicode.xml"));
        assertListsAll(Sheets.onlySheet("csv", Files.readAllBytes(folder.resolve("unicode.csv"))), UnicodeTest::inXml);
    }

    private static int inXml(int point) {
        return point < ' ' && point != '\t' && point != '\n' && point != '\r' ? REPLACEMENT : point;
    }

    private static void assertListsAll(List<List<String>> rows, IntUnaryOperator readBack) {
        int[] points = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(Character::isDefined)
                .filter(point -> Character.getType(point) != Character.SURROGATE
                        && Character.getType(point) != Character.PRIVATE_USE)
                .toArray();
        assertThat(rows.get(0)).containsExactly("Code point", "Character", "Name", "Block");
        assertThat(rows.size()).isEqualTo(points.length + 1);
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            int point = points[i];
            List<String> expected = List.of(
                    String.format("U+%04X", point),
                    Character.toString(readBack.applyAsInt(point)),
                    Character.getName(point),
                    String.valueOf(Character.UnicodeBlock.of(point)));
            if (!rows.get(i + 1).equals(expected)) {
                wrong.add(rows.get(i + 1).toString());
            }
        }
        assertThat(wrong).isEmpty();
    }
}
