package dev.undies.sheet.internal.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * How a JPEG must be turned to stand upright: first mirrored from left to right if it says so, and then rotated.
 *
 * @param clockwise in degrees
 */
public record Orientation(boolean mirrored, int clockwise) {
    public static final Orientation UPRIGHT = new Orientation(false, 0);

    private static final int TAG = 0x0112;
    private static final int EXIF = 0x4578_6966;
    private static final int ENTRY_SIZE = 12;
    private static final List<Orientation> BY_VALUE = List.of(
            UPRIGHT,
            new Orientation(true, 0),
            new Orientation(false, 180),
            new Orientation(true, 180),
            new Orientation(true, 270),
            new Orientation(false, 90),
            new Orientation(true, 90),
            new Orientation(false, 270));

    public boolean swapsSides() {
        return clockwise % 180 != 0;
    }

    /**
     * Reads it from an APP1 segment's content, and leaves "upright" there. Some readers heed the tag and others do not, so
     * only a file without it looks the same in all of them.
     */
    static Orientation takeFrom(ByteBuffer segment) {
        try {
            if (segment.getInt(0) != EXIF) {
                return UPRIGHT;
            }
            ByteBuffer tiff = segment.slice(6, segment.limit() - 6);
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + i * ENTRY_SIZE;
                if (tiff.getChar(entry) == TAG) {
                    Orientation found = BY_VALUE.get(tiff.getChar(entry + 8) - 1);
                    tiff.putChar(entry + 8, (char) 1);
                    return found;
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException damagedOrUnknown) {
            return UPRIGHT;
        }
    }
}
