package dev.undies.output.internal.deflate;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Lets only a few documents at a time have the help of another thread. Help takes a second chunk of memory, and with many
 * documents at once no core is idle anyway. A seat that is never given back is free once its holder is collected.
 */
final class HelperSeats {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int SEATS = CORES > 1 ? 2 * CORES : 0;

    private static final Set<Object> HOLDERS = Collections.newSetFromMap(new WeakHashMap<>());

    private HelperSeats() {}

    static synchronized boolean take(Object holder) {
        return HOLDERS.size() < SEATS && HOLDERS.add(holder);
    }

    static synchronized void giveBack(Object holder) {
        HOLDERS.remove(holder);
    }
}
