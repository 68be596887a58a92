package dev.undies.markup;

import dev.undies.Block;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drops all output except that of the one named fragment that was asked for. */
final class Fragments {
    private final MarkupWriter writer;
    private final String wanted;
    private final Set<String> seen = new LinkedHashSet<>();
    private boolean inside;
    private @Nullable Throwable failure;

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
        } catch (Throwable e) {
            failure = e;
            throw e;
        } finally {
            setInside(false);
        }
    }

    void checkFound() {
        if (failure != null) {
            // Whatever the template wrote after catching this was dropped, so the fragment is cut off.
            throw new IllegalStateException(
                    "The fragment \"" + wanted + "\" failed; catch failures inside it, not around it.", failure);
        }
        if (!seen.contains(wanted)) {
            throw new IllegalArgumentException("There is no fragment \"" + wanted + "\"; the template has " + seen
                    + ". Fragments inside each(…) or a deferred part are not searched.");
        }
    }

    private void setInside(boolean inside) {
        this.inside = inside;
        writer.stopTape();
        writer.out.mute(!inside);
    }
}
