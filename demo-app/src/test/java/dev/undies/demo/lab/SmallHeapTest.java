package dev.undies.demo.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.Server;
import dev.undies.demo.support.Sheets;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** 5,000,000 rows come whole and in order from a JVM with a heap of 128 MB. */
class SmallHeapTest {
    private static final int ROWS = 5_000_000;

    @AutoClose
    private static Server demo;

    private long received;

    @BeforeAll
    static void start() throws Exception {
        demo = Server.demo();
    }

    @Test
    void asAPage() throws Exception {
        String last = "";
        try (InputStream body = demo.newClient().stream("/lab/rows?rows=" + ROWS);
                Scanner rows = new Scanner(body, UTF_8).useDelimiter("</tr>")) {
            while (rows.hasNext()) {
                last = rows.next();
                if (last.contains(">Row &lt;" + (received + 1) + "&gt;")) {
                    received++;
                }
            }
            assertThat(rows.ioException()).isNull();
        }
        assertThat(received).isEqualTo(ROWS);
        assertThat(last.strip()).endsWith("</html>");
    }

    @Test
    void asXmlss() throws Exception {
        Map<String, Integer> heights = new HashMap<>();
        try (InputStream body = demo.newClient().stream("/lab/rows?format=xmlss&rows=" + ROWS)) {
            Sheets.readXmlss(body, (sheet, row) -> {
                heights.merge(sheet, 1, Integer::sum);
                if (row.get(0).equals(Long.toString(received + 1))) {
                    received++;
                }
            });
        }
        assertThat(received).isEqualTo(ROWS);
        // Excel's sheets end at 1,048,576 rows, so the table goes on over five, each with the header.
        assertThat(heights.values()).hasSize(5).allMatch(height -> height <= 1_048_576);
        assertThat(heights.values().stream().mapToInt(height -> height).sum()).isEqualTo(ROWS + 5);
    }
}
