package dev.undies.sheet.internal.option;

import java.util.ArrayList;
import java.util.List;

/** Changes immutable lists by copying them. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }
}
