package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.formula.Area;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Areas that must not overlap. Those with the same columns are kept together, and merged where they touch, so an area in
 * each of a million rows takes the room of one.
 */
final class TakenCells {
    /** By first column, then by last column, then by first row: the last row. */
    private final NavigableMap<Integer, NavigableMap<Integer, NavigableMap<Integer, Integer>>> spans = new TreeMap<>();

    private int widest;

    /** Returns taken cells that the area overlaps, or else takes it. */
    @Nullable
    Area take(Area area) {
        for (var fromLeft :
                spans.subMap(area.left() - widest, true, area.right(), true).entrySet()) {
            for (var span : fromLeft.getValue().tailMap(area.left(), true).entrySet()) {
                Map.Entry<Integer, Integer> rows = span.getValue().floorEntry(area.bottom());
                if (rows != null && rows.getValue() >= area.top()) {
                    return new Area(rows.getKey(), fromLeft.getKey(), rows.getValue(), span.getKey());
                }
            }
        }
        widest = Math.max(widest, area.right() - area.left());
        NavigableMap<Integer, Integer> rows = spans.computeIfAbsent(area.left(), left -> new TreeMap<>())
                .computeIfAbsent(area.right(), right -> new TreeMap<>());
        Map.Entry<Integer, Integer> above = rows.floorEntry(area.top());
        rows.put(
                above != null && above.getValue() == area.top() - 1 ? above.getKey() : area.top(),
                requireNonNullElse(rows.remove(area.bottom() + 1), area.bottom()));
        return null;
    }
}
