package dev.undies.output;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Every builder writes to an {@link OutputStream}. These methods lead from there to characters and files. */
public final class Outputs {
    private Outputs() {}

    /**
     * Returns a stream that decodes UTF-8 into {@code target}: a {@code Writer}, a {@code StringBuilder} or any other
     * {@code Appendable}. Flushing the stream flushes the target, if it can be flushed. The target is never closed.
     */
    public static OutputStream of(Appendable target) {
        return new AppendableStream(requireNonNull(target, "target"));
    }

    /**
     * Creates or replaces {@code file}, lets {@code content} write it, and closes it. If that fails the file is
     * deleted, so that half a document is never taken for a whole one.
     *
     * @throws OutputException if the file cannot be opened, written or closed
     */
    public static <X extends Exception> void writeFile(Path file, Action<OutputStream, X> content) throws X {
        OutputStream out;
        try {
            out = Files.newOutputStream(file);
        } catch (IOException e) {
            throw new OutputException(e);
        }
        try {
            content.accept(out);
            close(out);
        } catch (Throwable failure) {
            discard(out, file, failure);
            throw failure;
        }
    }

    private static void close(OutputStream out) {
        try {
            out.close();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    private static void discard(OutputStream out, Path file, Throwable failure) {
        try {
            out.close();
            if (Files.isRegularFile(file, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
