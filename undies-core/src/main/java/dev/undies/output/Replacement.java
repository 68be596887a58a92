package dev.undies.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file's next content, which is written elsewhere until it is whole. A device or a pipe is written directly. */
final class Replacement implements AutoCloseable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    Replacement(Path file) {
        try {
            boolean exists = Files.exists(file);
            boolean regular = !exists || Files.isRegularFile(file);
            target = exists && regular ? file.toRealPath() : behindLinks(file, regular);
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            draft = regular ? newDraft(target, exists) : null;
            stream = Files.newOutputStream(draft != null ? draft : target);
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    OutputStream stream() {
        return stream;
    }

    void commit() {
        try {
            stream.close();
            if (draft != null && Objects.equals(draft.getParent(), target.getParent())) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else if (draft != null) {
                try (OutputStream inPlace = Files.newOutputStream(target)) {
                    Files.copy(draft, inPlace);
                }
            }
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    @Override
    public void close() {
        try (stream) {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    /** A link whose target is still missing stays a link. */
    private static Path behindLinks(Path file, boolean follow) throws IOException {
        Path path = file.toAbsolutePath();
        for (int hops = 0; follow && hops < 40 && Files.isSymbolicLink(path); hops++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** One that replaces a file is never more readable than that file, not even at first. */
    private static Path newDraft(Path target, boolean replaces) throws IOException {
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist; create that first");
        } else if (!replaces) {
            return Files.createFile(folder.resolve("." + UUID.randomUUID() + ".part"));
        } else if (!Files.isWritable(folder)) {
            return Files.createTempFile("undies", ".part");
        }
        Path draft = Files.createTempFile(folder, ".", ".part");
        if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return draft;
    }
}
