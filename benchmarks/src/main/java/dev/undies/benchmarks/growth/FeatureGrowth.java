package dev.undies.benchmarks.growth;

import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.Sink;
import dev.undies.data.Columns;
import dev.undies.markup.Element;
import dev.undies.markup.Html;
import dev.undies.sheet.Cell;
import dev.undies.sheet.Comment;
import dev.undies.sheet.Row;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Style;
import dev.undies.sheet.Validation;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.xlsx.Xlsx;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Ten times as many of something in an XLSX or on a page must take about ten times as long. */
public final class FeatureGrowth {
    private static final int ROUNDS = 5;
    private static final Columns<Integer> ONE = Columns.<Integer>empty().add("N", n -> n);

    private record Work(String name, int count, IntConsumer write) {}

    private static final List<Work> WORKS = List.of(
            inEachRow(
                    "A validation in each row",
                    (sheet, row) -> sheet.validation("A" + row, Validation.list("a", "b" + row))),
            inEachRow(
                    "Ignored errors in each row",
                    (sheet, row) -> sheet.ignoreErrors("A" + row, ErrorCheck.NUMBER_STORED_AS_TEXT)),
            inEachRow("Names on one sheet", (sheet, row) -> sheet.define("Name_" + row, "$A$" + row)),
            inBook(
                    "Sheets whose names share 31 characters",
                    1000,
                    (book, count) -> times(count, i -> book.sheet("x".repeat(31) + i))),
            inBook(
                    "Tables on one sheet",
                    1000,
                    (book, count) -> book.sheet("Data", sheet -> times(count, i -> sheet.table(ONE, List.of(i))))),
            inBook(
                    "Named styles",
                    3000,
                    (book, count) ->
                            times(count, i -> book.style(Style.DEFAULT.bold().named("Style " + i)))),
            inBook("Links to many sheets", 1000, (book, count) -> {
                book.sheet(
                        "Index",
                        sheet -> times(count, i -> sheet.row().cell(Cell.of(i).link("Sheet " + i, "A1"))));
                times(count, i -> book.sheet("Sheet " + i));
            }),
            inBook(
                    "Comments across sized columns",
                    1600,
                    (book, count) -> book.sheet("Data", sheet -> {
                        times(count, i -> sheet.column(i).width(1));
                        Row row = sheet.row();
                        times(count, i -> row.cell(Cell.of(i).comment(Comment.of("Note"))));
                    })),
            inBook("Equal headers", 1600, (book, count) -> {
                Columns<Integer> columns = Columns.empty();
                for (int i = 0; i < count; i++) {
                    columns = columns.add("Same", n -> n);
                }
                book.table("Data", columns, List.of(1));
            }),
            onPage("Pending deferred parts", (h, count) -> {
                CompletableFuture<String> data = new CompletableFuture<>();
                times(count, i -> h.defer(data).with(h::p));
                data.complete("Done");
            }),
            onPage("Attributes and classes of one element", (h, count) -> {
                Element p = h.p();
                times(count, i -> p.data("a" + i, i).classes("c" + i));
            }));

    private FeatureGrowth() {}

    /** The two sizes take turns, so that noise hits both alike. */
    public static void run(Results results) {
        results.table("Growth of features", "Work", "Count", "ms", "Ten times as many, ms", "Ratio");
        for (Work work : WORKS) {
            millis(work, 10);
            List<Double> small = new ArrayList<>();
            List<Double> large = new ArrayList<>();
            times(ROUNDS, round -> {
                small.add(millis(work, 1));
                large.add(millis(work, 10));
            });
            results.row(
                    work.name,
                    work.count,
                    Results.median(small),
                    Results.median(large),
                    Results.median(large) / Results.median(small));
        }
    }

    private static double millis(Work work, int factor) {
        long start = System.nanoTime();
        work.write.accept(factor * work.count);
        return (System.nanoTime() - start) / 1e6;
    }

    private static Work inBook(String name, int count, ObjIntConsumer<Workbook> write) {
        return new Work(
                name,
                count,
                size -> Workbook.write(
                        Xlsx.FORMAT,
                        new Sink(),
                        WorkbookOptions.DEFAULT.listener(notice -> {}),
                        book -> write.accept(book, size)));
    }

    private static Work onPage(String name, ObjIntConsumer<Html> write) {
        return new Work(name, 10_000, size -> Html.write(new Sink(), h -> write.accept(h, size)));
    }

    private static Work inEachRow(String name, ObjIntConsumer<Sheet> add) {
        return inBook(
                name,
                10_000,
                (book, count) -> book.sheet(
                        "Data",
                        sheet -> times(
                                count,
                                row -> add.accept(sheet, sheet.row().cell(row).number()))));
    }

    private static void times(int count, IntConsumer step) {
        IntStream.rangeClosed(1, count).forEach(step);
    }
}
