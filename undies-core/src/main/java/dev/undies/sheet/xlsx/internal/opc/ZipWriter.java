package dev.undies.sheet.xlsx.internal.opc;

import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;
import dev.undies.output.internal.deflate.Compressor;
import dev.undies.output.internal.deflate.FastCompressor;
import dev.undies.output.internal.deflate.ZlibCompressor;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Streams a plain ZIP32 archive: deflated entries with data descriptors. Unlike {@code ZipOutputStream}, it writes the
 * central directory only on {@link #finish}, so an archive that failed is not a valid one.
 */
public final class ZipWriter extends OutputStream {
    /** All ones would mean that the size stands in a ZIP64 field. */
    public static final long MAX_SIZE = 0xFFFF_FFFEL;

    /** In place of a zlib level, chooses Undies' own encoder. */
    public static final int FASTEST = 0;

    private static final int MAX_ENTRIES = 0xFFFE;
    private static final int VERSION = 20;
    private static final int HAS_DESCRIPTOR = 1 << 3;
    private static final int DEFLATED = 8;

    /** 1980-01-01, the first date that ZIP knows, so that equal content gives equal files. */
    private static final int DOS_DATE = 1 << 5 | 1;

    private record Entry(String name, long offset, long crc, long compressedSize, long size) {}

    private final Output out;
    private final Compressor compressor;
    private final long maxEntrySize;
    private final CRC32 crc = new CRC32();
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Entry open;
    private long dataStart;
    private long size;

    public ZipWriter(OutputStream stream, int zlibLevel, long maxEntrySize) {
        this.maxEntrySize = maxEntrySize;
        out = new Output(stream);
        compressor = zlibLevel == FASTEST ? new FastCompressor(out) : new ZlibCompressor(out, zlibLevel);
    }

    /**
     * Ends the entry before. One is thus always open, in which a flush can put an empty block. The name is ASCII.
     */
    public void startEntry(String name) {
        endEntry();
        if (entries.size() == MAX_ENTRIES) {
            throw new IllegalStateException(
                    "An XLSX file holds at most 65,534 parts; use fewer sheets, charts and images.");
        }
        open = new Entry(name, checked(out.size()), 0, 0, 0);
        put(0x0403_4B50, 4);
        putHeader(open);
        out.write(name, Escaping.NONE);
        dataStart = out.size();
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        size += length;
        if (size > maxEntrySize) {
            throw new IllegalStateException(
                    requireNonNull(open).name + " has grown past the 4 GiB that one part of an XLSX "
                            + "file can hold. Spread the rows over several sheets, as book.table does.");
        }
        crc.update(bytes, offset, length);
        compressor.write(bytes, offset, length);
    }

    /** Whether the open entry has used fifteen sixteenths of what it may. */
    public boolean isEntryNearlyFull() {
        return size > maxEntrySize - maxEntrySize / 16;
    }

    private void endEntry() {
        Entry started = open;
        if (started == null) {
            return;
        }
        compressor.end();
        Entry entry = new Entry(started.name, started.offset, crc.getValue(), checked(out.size() - dataStart), size);
        entries.add(entry);
        put(0x0807_4B50, 4);
        putSizes(entry);
        open = null;
        size = 0;
        crc.reset();
    }

    @Override
    public void flush() {
        if (open != null) {
            compressor.sync();
        }
        out.flush();
    }

    public void finish() {
        endEntry();
        long directory = checked(out.size());
        for (Entry entry : entries) {
            put(0x0201_4B50, 4);
            put(VERSION, 2);
            putHeader(entry);
            put(0, 6); // Comment length, disk and internal attributes.
            put(0, 4); // External attributes.
            put(entry.offset, 4);
            out.write(entry.name, Escaping.NONE);
        }
        long directorySize = checked(out.size()) - directory;
        put(0x0605_4B50, 4);
        put(0, 4); // Disks.
        put(entries.size(), 2);
        put(entries.size(), 2);
        put(directorySize, 4);
        put(directory, 4);
        put(0, 2); // Comment length.
        out.flush();
    }

    public void release() {
        compressor.release();
        out.release();
    }

    private static long checked(long offset) {
        if (offset > MAX_SIZE) {
            throw new IllegalStateException("The XLSX file has grown past 4 GiB. Split the export, or use CSV.");
        }
        return offset;
    }

    /** The fields that the local and the central header share. */
    private void putHeader(Entry entry) {
        put(VERSION, 2);
        put(HAS_DESCRIPTOR, 2);
        put(DEFLATED, 2);
        put(0, 2); // Time.
        put(DOS_DATE, 2);
        putSizes(entry);
        put(entry.name.length(), 2);
        put(0, 2); // Extra field length.
    }

    private void putSizes(Entry entry) {
        put(entry.crc, 4);
        put(entry.compressedSize, 4);
        put(entry.size, 4);
    }

    private void put(long value, int bytes) {
        int at = out.reserve(Long.BYTES);
        Words.putLong(out.bytes, at, value);
        out.position = at + bytes;
    }
}
