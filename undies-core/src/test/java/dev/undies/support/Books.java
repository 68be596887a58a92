package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.Action;
import dev.undies.sheet.Format;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes workbooks, keeps each in {@code target/samples}, and opens it with a reader that we did not write. */
public final class Books {
    public static final WorkbookOptions QUIET = WorkbookOptions.DEFAULT.listener(notice -> {});

    private Books() {}

    public static byte[] bytes(Format format, WorkbookOptions options, Action<Workbook, RuntimeException> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Workbook.write(format, out, options, content);
        return out.toByteArray();
    }

    /** Names the sample after the test that is running. */
    public static Path sample(Format format, byte[] bytes) {
        String test = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("Test"))
                        .reduce((inner, outer) -> outer)
                        .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "-" + frame.getMethodName())
                        .orElseThrow());
        return sample(format, test.replace('$', '-'), bytes);
    }

    public static Path sample(Format format, String name, byte[] bytes) {
        try {
            return Files.write(
                    Files.createDirectories(Path.of("target", "samples")).resolve(name + "." + format.extension()),
                    bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] kept(Format format, Action<Workbook, RuntimeException> content) {
        byte[] bytes = bytes(format, QUIET, content);
        sample(format, bytes);
        return bytes;
    }

    public static XSSFWorkbook xlsx(Action<Workbook, RuntimeException> content) {
        return (XSSFWorkbook) open(kept(Xlsx.FORMAT, content));
    }

    public static HSSFWorkbook xls(Action<Workbook, RuntimeException> content) {
        return (HSSFWorkbook) open(kept(Xls.FORMAT, content));
    }

    /** The same workbook as XLSX and as XLS. */
    public static List<org.apache.poi.ss.usermodel.Workbook> poi(Action<Workbook, RuntimeException> content) {
        return List.of(xlsx(content), xls(content));
    }

    public static Dom xmlss(Action<Workbook, RuntimeException> content) {
        return Dom.parse(kept(Xmlss.FORMAT, content));
    }

    public static String csv(Action<Workbook, RuntimeException> content) {
        return new String(bytes(Csv.FORMAT.byteOrderMark(false), QUIET, content), UTF_8);
    }

    public static List<String> notices(Format format, Action<Workbook, RuntimeException> content) {
        List<String> notices = new ArrayList<>();
        bytes(format, WorkbookOptions.DEFAULT.listener(notice -> notices.add(notice.message())), content);
        return notices;
    }

    public static Action<Workbook, RuntimeException> sheet(Action<Sheet, RuntimeException> content) {
        return book -> book.sheet("Data", content);
    }

    public static org.apache.poi.ss.usermodel.Cell cell(org.apache.poi.ss.usermodel.Workbook book, String address) {
        org.apache.poi.ss.util.CellReference reference = new org.apache.poi.ss.util.CellReference(address);
        return (reference.getSheetName() == null ? book.getSheetAt(0) : book.getSheet(reference.getSheetName()))
                .getRow(reference.getRow())
                .getCell(reference.getCol());
    }

    public static org.apache.poi.ss.usermodel.Workbook open(byte[] bytes) {
        try {
            org.apache.poi.openxml4j.util.ZipSecureFile.setMinInflateRatio(0);
            return org.apache.poi.ss.usermodel.WorkbookFactory.create(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entries in the order of the stream. The JDK checks each one's size and checksum. */
    public static Map<String, byte[]> parts(byte[] zip) {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }
}
