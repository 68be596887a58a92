package dev.undies.demo.lab;

import dev.undies.data.Columns;
import dev.undies.data.Rows;
import java.math.BigDecimal;
import java.time.LocalDate;

record LabRow(long row, String label, BigDecimal amount, LocalDate date) {
    static final Columns<LabRow> COLUMNS = Columns.<LabRow>empty()
            .add("Row", LabRow::row, column -> column.code("column.row"))
            .add("Label", LabRow::label, column -> column.code("column.label"))
            .add(
                    "Amount",
                    LabRow::amount,
                    column -> column.code("column.amount").format("#,##0.00"))
            .add("Date", LabRow::date, column -> column.code("column.date"));

    private static final LocalDate START = LocalDate.of(2026, 1, 1);

    /** Waits before each row, and throws in place of row {@code failAt}, unless that is zero. */
    static Rows<LabRow> generate(int rows, int delayMs, int failAt) {
        return Rows.produce(sink -> {
            for (long row = 1; row <= rows; row++) {
                if (delayMs > 0) {
                    Thread.sleep(delayMs);
                }
                if (row == failAt) {
                    throw new IllegalStateException("The source failed at row " + row + ", as asked.");
                }
                sink.accept(new LabRow(
                        row,
                        "Row <" + row + "> & co",
                        BigDecimal.valueOf(row * 7919 % 1_000_000, 2),
                        START.plusDays(row % 365)));
            }
        });
    }
}
