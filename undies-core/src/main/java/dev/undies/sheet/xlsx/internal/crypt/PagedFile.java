package dev.undies.sheet.xlsx.internal.crypt;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.xlsx.internal.opc.Overflow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.poifs.nio.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of POI's container. POI writes into the buffers that it reads, and only into those that it has read last. So the
 * pages that were used last stay in memory, and the others go to a temporary file.
 */
final class PagedFile extends DataSource {
    /** Whole blocks of the container, so that none lies across two pages. */
    private static final int PAGE = 32 * 1024;

    private static final int PAGES_IN_MEMORY = 64;

    private final Map<Long, byte[]> pages = new LinkedHashMap<>(2 * PAGES_IN_MEMORY, 0.75f, true);
    private @Nullable FileChannel file;
    private long size;

    @Override
    public ByteBuffer read(int length, long position) throws IOException {
        if (position >= size) {
            throw new IndexOutOfBoundsException("The container has no block at " + position);
        }
        return ByteBuffer.wrap(page(position / PAGE), (int) (position % PAGE), length);
    }

    @Override
    public void write(ByteBuffer source, long position) throws IOException {
        int length = source.capacity();
        source.get(page(position / PAGE), (int) (position % PAGE), length);
        size = Math.max(size, position + length);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void copyTo(OutputStream stream) throws IOException {
        for (long at = 0; at < size; at += PAGE) {
            stream.write(page(at / PAGE), 0, (int) Math.min(PAGE, size - at));
        }
    }

    @Override
    public void close() throws IOException {
        pages.clear();
        if (file != null) {
            file.close();
        }
    }

    private byte[] page(long number) {
        byte[] page = pages.get(number);
        if (page == null) {
            page = new byte[PAGE];
            try {
                swapIn(number, page);
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "A temporary file in " + System.getProperty("java.io.tmpdir") + " failed. Make room there.", e);
            }
            pages.put(number, page);
        }
        return page;
    }

    private void swapIn(long number, byte[] page) throws IOException {
        if (pages.size() == PAGES_IN_MEMORY) {
            long eldest = pages.keySet().iterator().next();
            file = file != null ? file : Overflow.openTemporaryFile();
            for (ByteBuffer bytes = ByteBuffer.wrap(requireNonNull(pages.remove(eldest))); bytes.hasRemaining(); ) {
                file.write(bytes, eldest * PAGE + bytes.position());
            }
        }
        ByteBuffer bytes = ByteBuffer.wrap(page);
        for (int count = 0; file != null && count >= 0 && bytes.hasRemaining(); ) {
            count = file.read(bytes, number * PAGE + bytes.position());
        }
    }
}
