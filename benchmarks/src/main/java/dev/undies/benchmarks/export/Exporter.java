package dev.undies.benchmarks.export;

import dev.undies.benchmarks.workload.Order;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import java.io.OutputStream;
import java.util.List;

@FunctionalInterface
public interface Exporter {
    void write(List<Order> orders, OutputStream out) throws Exception;

    /** A name is a format and a way to write it, such as {@code xlsx-fastexcel}. */
    static Exporter named(String name) {
        return switch (name) {
            case "xlsx-undies" -> UndiesExports.table(Xlsx.FORMAT);
            case "xlsx-undies-unboxed" -> UndiesExports.table(Xlsx.FORMAT, UndiesExports.UNBOXED);
            case "xlsx-undies-properties" -> UndiesExports.table(Xlsx.FORMAT, UndiesExports.PROPERTIES);
            case "xlsx-undies-rows" -> UndiesExports.byHand(Xlsx.FORMAT);
            case "xlsx-undies-zlib1" -> UndiesExports.table(Xlsx.FORMAT.compressionLevel(1));
            case "xlsx-undies-zlib2" -> UndiesExports.table(Xlsx.FORMAT.compressionLevel(2));
            case "xlsx-undies-zlib6" -> UndiesExports.table(Xlsx.FORMAT.compressionLevel(6));
            case "xlsx-fastexcel" -> PeerExports::fastexcel;
            case "xlsx-sxssf" -> PoiExports::sxssf;
            case "xlsx-deferred-sxssf" -> PoiExports::deferredSxssf;
            case "xmlss-undies" -> UndiesExports.table(Xmlss.FORMAT);
            case "xmlss-undies-rows" -> UndiesExports.byHand(Xmlss.FORMAT);
            case "xmlss-xmlstreamwriter" -> StaxExport::write;
            case "csv-undies" -> UndiesExports.table(Csv.FORMAT);
            case "csv-undies-unboxed" -> UndiesExports.table(Csv.FORMAT, UndiesExports.UNBOXED);
            case "csv-undies-properties" -> UndiesExports.table(Csv.FORMAT, UndiesExports.PROPERTIES);
            case "csv-undies-rows" -> UndiesExports.byHand(Csv.FORMAT);
            case "csv-fastcsv" -> PeerExports::fastCsv;
            default -> throw new IllegalArgumentException("There is no exporter " + name);
        };
    }
}
