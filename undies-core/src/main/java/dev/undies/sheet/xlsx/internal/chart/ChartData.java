package dev.undies.sheet.xlsx.internal.chart;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The references of a chart, each with the values that it had, for viewers that do not calculate. */
final class ChartData {
    private final PartXml x;
    private final BookView book;
    private final SheetHead home;
    private final Map<RangeSpec, RangeData> known = new HashMap<>();

    ChartData(PartXml x, BookView book, SheetHead home) {
        this.x = x;
        this.book = book;
        this.home = home;
    }

    RangeData of(RangeSpec range) {
        return known.computeIfAbsent(range, added -> book.dataOf(range, home));
    }

    String headerOf(RangeSpec.TableColumn column) {
        return book.headersOf(column.table()).apply(column.header());
    }

    void writeNumbers(String element, RangeSpec range) {
        x.element(element, () -> write("num", of(range)));
    }

    void writeText(RangeSpec range) {
        x.element("c:tx", () -> write("str", of(range)));
    }

    /** {@code numeric} decides for cells of which nothing is known. */
    void writeCategories(String element, RangeSpec range, boolean numeric) {
        RangeData data = of(range);
        x.element(
                element,
                () -> write(
                        switch (data.content()) {
                            case NUMBERS, DATES -> "num";
                            case TEXT -> "str";
                            case LEVELS -> "multiLvlStr";
                            case UNKNOWN -> numeric ? "num" : "str";
                        },
                        data));
    }

    private void write(String kind, RangeData data) {
        if (data.formula() == null) {
            x.element("c:" + kind + "Lit", () -> writeValues(kind, data));
            return;
        }
        x.element("c:" + kind + "Ref", () -> {
            x.element("c:f", data.formula());
            if (!data.levels().isEmpty()) {
                x.element("c:" + kind + "Cache", () -> writeValues(kind, data));
            }
        });
    }

    private void writeValues(String kind, RangeData data) {
        boolean numbers = kind.equals("num");
        x.element("c:formatCode", numbers ? data.format() : null);
        x.val("c:ptCount", data.count());
        if (kind.equals("multiLvlStr")) {
            for (int level = data.levels().size() - 1; level >= 0; level--) {
                List<@Nullable Object> values = data.levels().get(level);
                x.element("c:lvl", () -> writePoints(values, false, data));
            }
        } else {
            writePoints(data.levels().get(0), numbers, data);
        }
    }

    private void writePoints(List<@Nullable Object> values, boolean numbers, RangeData data) {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (value instanceof Double number) {
                x.element("c:pt")
                        .attr("idx", i)
                        .with(() -> x.element("c:v", numbers ? AttributeValues.compact(number) : data.shown(number)));
            } else if (value != null && !numbers) {
                x.element("c:pt").attr("idx", i).with(() -> x.element("c:v", value));
            }
        }
    }
}
