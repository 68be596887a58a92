package dev.undies.demo.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Reads workbooks back as rows of text, with readers that share no code with the writers. */
public final class Sheets {
    private static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";
    private static final Pattern CSV_FIELD = Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^,\r\n]*))(,|\r?\n)");

    private Sheets() {}

    /** The sheets by name, in order. The one sheet of a CSV file has the name "". */
    public static Map<String, List<List<String>>> read(String format, byte[] file) throws Exception {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        BiConsumer<String, List<String>> rows = (sheet, row) ->
                sheets.computeIfAbsent(sheet, name -> new ArrayList<>()).add(row);
        switch (format) {
            case "xmlss" -> readXmlss(new ByteArrayInputStream(file), rows);
            case "csv" -> readCsv(new String(file, UTF_8), rows);
            default -> readWithPoi(file, rows);
        }
        return sheets;
    }

    public static List<List<String>> onlySheet(String format, byte[] file) throws Exception {
        Map<String, List<List<String>>> sheets = read(format, file);
        assertThat(sheets.keySet()).hasSize(1);
        return sheets.values().iterator().next();
    }

    /** Keeps a copy in target/samples, to open in Excel. */
    public static byte[] keep(String name, String format, byte[] file) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "samples"));
        Files.write(folder.resolve(name + "." + (format.equals("xmlss") ? "xml" : format)), file);
        return file;
    }

    /** Hands over each row as it arrives, and fails unless the document ends properly. */
    public static void readXmlss(InputStream in, BiConsumer<String, List<String>> rows) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // Newer JDKs count each &amp; towards these limits.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        String sheet = "";
        List<String> row = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.CHARACTERS) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "Worksheet" -> sheet = xml.getAttributeValue(NAMESPACE, "Name");
                    case "Row" -> row = new ArrayList<>();
                    case "Data" -> text.setLength(0);
                    default -> {}
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "Data" -> row.add(text.toString());
                    case "Row" -> rows.accept(sheet, row);
                    default -> {}
                }
            }
        }
    }

    private static void readCsv(String text, BiConsumer<String, List<String>> rows) {
        Matcher field = CSV_FIELD.matcher(text.startsWith("\uFEFF") ? text.substring(1) : text);
        List<String> row = new ArrayList<>();
        while (field.find()) {
            row.add(field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\""));
            if (!field.group(3).equals(",")) {
                rows.accept("", row);
                row = new ArrayList<>();
            }
        }
    }

    private static void readWithPoi(byte[] file, BiConsumer<String, List<String>> rows) throws IOException {
        DataFormatter formatter = new DataFormatter(Locale.US);
        formatter.setUseCachedValuesForFormulaCells(true);
        try (var book = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            for (var sheet : book) {
                for (var row : sheet) {
                    rows.accept(
                            sheet.getSheetName(),
                            StreamSupport.stream(row.spliterator(), false)
                                    .map(formatter::formatCellValue)
                                    .toList());
                }
            }
        }
    }
}
