package dev.undies.support;

import dev.undies.Action;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.xlsx.Xlsx;
import java.util.Map;

/** The parts of an XLSX file that POI has opened, for checks of what POI has no getter for. */
public record Parts(Map<String, byte[]> files) {
    public static Parts of(Action<Workbook, RuntimeException> content) {
        return of(Books.kept(Xlsx.FORMAT, content));
    }

    public static Parts of(byte[] file) {
        Books.open(file);
        return new Parts(Books.parts(file));
    }

    /** Keeps the workbook as a sample of this name, and fails if anything was left out. */
    public static Parts named(String name, Action<Workbook, RuntimeException> content) {
        byte[] file = Books.bytes(Xlsx.FORMAT, WorkbookOptions.DEFAULT.strict(true), content);
        Books.sample(Xlsx.FORMAT, name.replaceAll("\\W+", "-"), file);
        return of(file);
    }

    /** The first part whose name matches after its last slash. */
    public Dom part(String pattern) {
        return Dom.parse(files.get(files.keySet().stream()
                .filter(name -> name.matches("(.*/)?" + pattern))
                .sorted()
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + pattern + " among " + files.keySet()))));
    }

    public Dom sheet() {
        return part("sheet1.xml");
    }

    public Dom chart() {
        return part("chart1.xml");
    }

    public Dom drawing() {
        return part("drawing1.xml");
    }
}
