package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNullElse;

import dev.undies.data.internal.format.NamedFormats;
import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.StyleKeys;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts together what a chart stores for a range, from the cells that were seen. */
final class RangeReader {
    private static final Pattern FIXED_CELLS =
            Pattern.compile("(?:'((?:[^']|'')+)'|([^'!(),]+))!(\\$[A-Z]+\\$\\d+(?::\\$[A-Z]+\\$\\d+)?)");

    private final BookView book;
    private final SeenCells seen;

    RangeReader(BookView book, SeenCells seen) {
        this.book = book;
        this.seen = seen;
    }

    RangeData read(RangeSpec range, SheetHead home) {
        if (range instanceof RangeSpec.Literal literal) {
            List<@Nullable Object> values = new ArrayList<>(literal.values());
            return new RangeData(
                    null,
                    values.size(),
                    List.of(values),
                    values.get(0) instanceof String ? RangeData.Content.TEXT : RangeData.Content.NUMBERS,
                    "General",
                    false);
        } else if (range instanceof RangeSpec.Named named) {
            return readName(named.name(), home);
        }
        List<SheetRange> parts =
                range.parts().stream().map(part -> book.resolve(part, home)).toList();
        String formula = parts.stream().map(SheetRange::absolute).collect(Collectors.joining(","));
        return readCells(parts.size() > 1 ? "(" + formula + ")" : formula, parts);
    }

    private RangeData readName(String name, SheetHead home) {
        Predicate<DefinedName> matches = defined -> defined.name().equalsIgnoreCase(name);
        Optional<DefinedName> local = home.names().stream().filter(matches).findFirst();
        DefinedName defined = local.or(
                        () -> book.names().stream().filter(matches).findFirst())
                .orElseThrow(
                        () -> new IllegalStateException(home.place() + " has a chart of the name " + Checks.quote(name)
                                + ", which is not defined. Define it for the workbook or for that sheet."));
        // "[0]" is how Excel says "this workbook".
        String formula = (local.isPresent() ? Area.sheetPrefix(home.name()) : "[0]!") + defined.name();
        Matcher cells = FIXED_CELLS.matcher(defined.formula().a1(1, 1));
        if (!cells.matches()) {
            return new RangeData(formula, 0, List.of(), RangeData.Content.UNKNOWN, "General", seen.hasAnyHidden());
        }
        return readCells(
                formula,
                List.of(new SheetRange(
                        cells.group(1) == null ? cells.group(2) : cells.group(1).replace("''", "'"),
                        Area.parse(cells.group(3)))));
    }

    private RangeData readCells(String formula, List<SheetRange> parts) {
        List<SeenCells.Seen> cells =
                parts.stream().flatMap(part -> seen.in(part).stream()).toList();
        Area first = parts.get(0).area();
        int levels = Math.min(first.rows(), first.columns());
        int count = parts.stream()
                .mapToInt(part -> Math.max(part.area().rows(), part.area().columns()))
                .sum();
        RangeData.Content content = levels > 1 ? RangeData.Content.LEVELS : contentOf(cells);
        boolean whole = (long) count * levels <= SeenCells.MOST_AT_ONCE
                && parts.stream().allMatch(seen::knowsAll)
                && cells.stream().allMatch(cell -> cell.value() != null);
        return new RangeData(
                formula,
                count,
                whole
                        ? IntStream.range(0, levels)
                                .mapToObj(level -> valuesOf(parts, level))
                                .toList()
                        : List.of(),
                content,
                cells.stream()
                        .filter(cell -> !(cell.value() instanceof String))
                        .findFirst()
                        .map(this::formatOf)
                        .orElse("General"),
                parts.stream().anyMatch(seen::hasHidden));
    }

    private List<@Nullable Object> valuesOf(List<SheetRange> parts, int level) {
        List<@Nullable Object> values = new ArrayList<>();
        for (SheetRange part : parts) {
            Area area = part.area();
            boolean down = area.rows() >= area.columns();
            int start = values.size();
            values.addAll(Collections.nCopies(Math.max(area.rows(), area.columns()), null));
            for (SeenCells.Seen cell : seen.in(part)) {
                int row = cell.row() - area.top();
                int column = cell.column() - area.left();
                double number = Serials.numberOf(cell.value());
                if ((down ? column : row) == level && !(cell.value() instanceof CellError)) {
                    values.set(
                            start + (down ? row : column),
                            Double.isNaN(number) ? String.valueOf(cell.value()) : (Object) number);
                }
            }
        }
        return values;
    }

    /** An axis of dates has no finer step than a day, so times of day would fall together on it. */
    private static RangeData.Content contentOf(List<SeenCells.Seen> cells) {
        List<Object> values = cells.stream()
                .map(SeenCells.Seen::value)
                .filter(value -> value != null && !(value instanceof CellError))
                .toList();
        if (values.isEmpty()) {
            return RangeData.Content.UNKNOWN;
        } else if (values.stream()
                .allMatch(value -> value instanceof LocalDate
                        || (value instanceof LocalDateTime moment
                                && moment.toLocalTime().equals(LocalTime.MIDNIGHT)))) {
            return RangeData.Content.DATES;
        }
        return values.stream().anyMatch(value -> Double.isNaN(Serials.numberOf(value)))
                ? RangeData.Content.TEXT
                : RangeData.Content.NUMBERS;
    }

    private String formatOf(SeenCells.Seen cell) {
        Object value = cell.value();
        String usual = requireNonNullElse(
                value == null ? null : book.language().formats().usualFor(value.getClass()), "General");
        return NamedFormats.codesOf(requireNonNullElse(cell.style().settings().find(StyleKeys.FORMAT), usual));
    }
}
