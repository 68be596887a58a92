package dev.undies.sheet.internal.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Changes immutable lists and maps by copying them. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }

    public static <T> SortedMap<Integer, T> with(SortedMap<Integer, T> map, int key, T value) {
        SortedMap<Integer, T> changed = new TreeMap<>(map);
        changed.put(key, value);
        return Collections.unmodifiableSortedMap(changed);
    }
}
