package dev.undies.sheet.internal.drawing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** An image file, with its size once it stands upright. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are told apart by their digest.
public record Picture(String extension, int width, int height, Orientation orientation, byte[] bytes, String digest) {
    private static final long PNG_SIGNATURE = 0x8950_4E47_0D0A_1A0AL;

    /** Takes ownership of the array. */
    public static Picture read(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        try {
            if (file.getLong(0) == PNG_SIGNATURE) {
                return of("png", file.getInt(16), file.getInt(20), Orientation.UPRIGHT, bytes, "IEND");
            } else if (new String(bytes, 0, 4, StandardCharsets.US_ASCII).equals("GIF8")) {
                file.order(ByteOrder.LITTLE_ENDIAN);
                return of("gif", file.getChar(6), file.getChar(8), Orientation.UPRIGHT, bytes, "\0;");
            } else if (file.getChar(0) == 0xFFD8) {
                return readJpeg(bytes);
            }
        } catch (IndexOutOfBoundsException e) {
            throw cutOff(bytes);
        }
        throw new IllegalArgumentException(
                "The image starts with the bytes " + HexFormat.ofDelimiter(" ").formatHex(bytes, 0, 8)
                        + ", so it is no PNG, JPEG or GIF; convert it to one.");
    }

    private static Picture readJpeg(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        Orientation orientation = Orientation.UPRIGHT;
        int at = 2;
        while (true) {
            int marker = file.get(at + 1) & 0xFF;
            if (file.get(at) != (byte) 0xFF) {
                throw new IllegalArgumentException("The JPEG image is damaged at byte " + at + "; save it again.");
            } else if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                int across = file.getChar(at + (orientation.swapsSides() ? 5 : 7));
                int down = file.getChar(at + (orientation.swapsSides() ? 7 : 5));
                return of("jpeg", across, down, orientation, bytes, "\u00FF\u00D9");
            } else if (marker == 0xE1 && orientation.equals(Orientation.UPRIGHT)) {
                orientation = Orientation.takeFrom(file.slice(at + 4, file.getChar(at + 2) - 2));
            }
            at += marker == 0xFF ? 1 : 2 + file.getChar(at + 2);
        }
    }

    private static Picture of(
            String extension, int width, int height, Orientation orientation, byte[] bytes, String endMark) {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException(
                    "The image says that it is " + width + " × " + height + " pixels; save it again.");
        }
        if (new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(endMark) < 0) {
            throw cutOff(bytes);
        }
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
            return new Picture(
                    extension, width, height, orientation, bytes, HexFormat.of().formatHex(digest));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private static IllegalArgumentException cutOff(byte[] bytes) {
        return new IllegalArgumentException(
                "The image ends too early, after " + bytes.length + " bytes; pass the whole file.");
    }
}
