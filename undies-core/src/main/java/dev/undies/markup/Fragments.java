package dev.undies.markup;

import dev.undies.Block;
import java.util.LinkedHashSet;
import java.util.Set;

/** Drops all output except that of the one named fragment that was asked for. */
final class Fragments {
    private final MarkupWriter writer;
    private final String wanted;
    private final Set<String> seen = new LinkedHashSet<>();
    private boolean inside;

    Fragments(MarkupWriter writer, String wanted) {
        this.writer = writer;
        this.wanted = wanted;
        writer.out.mute(true);
    }

    boolean isSkipping() {
        return !inside;
    }

    <X extends Exception> void run(String name, Block<X> block) throws X {
        seen.add(name);
        if (inside || !name.equals(wanted)) {
            block.run();
            return;
        }
        writer.settle();
        setInside(true);
        try {
            block.run();
            writer.settle();
        } finally {
            setInside(false);
        }
    }

    void checkFound() {
        if (!seen.contains(wanted)) {
            throw new IllegalArgumentException("There is no fragment \"" + wanted + "\"; the template has " + seen
                    + ". Fragments inside each(…) or a deferred part are not searched.");
        }
    }

    private void setInside(boolean inside) {
        this.inside = inside;
        writer.out.mute(!inside);
    }
}
