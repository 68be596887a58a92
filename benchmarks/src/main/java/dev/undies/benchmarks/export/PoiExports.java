package dev.undies.benchmarks.export;

import dev.undies.benchmarks.workload.Order;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

final class PoiExports {
    private PoiExports() {}

    static void sxssf(List<Order> orders, OutputStream out) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            fill(book.createSheet("Orders"), orders, dateStyle(book));
            book.write(out);
        }
    }

    static void deferredSxssf(List<Order> orders, OutputStream out) throws IOException {
        try (DeferredSXSSFWorkbook book = new DeferredSXSSFWorkbook()) {
            CellStyle dates = dateStyle(book);
            book.createSheet("Orders").setRowGenerator(sheet -> fill(sheet, orders, dates));
            book.writeAvoidingTempFiles(out);
        }
    }

    private static CellStyle dateStyle(SXSSFWorkbook book) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(Order.DATE_FORMAT));
        return style;
    }

    private static void fill(Sheet sheet, List<Order> orders, CellStyle dates) {
        Row header = sheet.createRow(0);
        for (int column = 0; column < Order.HEADERS.size(); column++) {
            header.createCell(column).setCellValue(Order.HEADERS.get(column));
        }
        int index = 0;
        for (Order order : orders) {
            Row row = sheet.createRow(++index);
            row.createCell(0).setCellValue((double) order.id());
            row.createCell(1).setCellValue(order.customer());
            row.createCell(2).setCellValue(order.city());
            row.createCell(3).setCellValue(order.product());
            row.createCell(4).setCellValue(order.quantity());
            row.createCell(5).setCellValue(order.price().doubleValue());
            row.createCell(6).setCellValue(order.discount());
            Cell date = row.createCell(7);
            date.setCellValue(order.date());
            date.setCellStyle(dates);
            row.createCell(8).setCellValue(order.paid());
            row.createCell(9).setCellValue(order.note());
        }
    }
}
