package dev.undies.sheet.internal.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** An image file, with its size in pixels once it stands upright. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are told apart by their digest.
public record Picture(String extension, int width, int height, Orientation orientation, byte[] bytes, String digest) {
    private static final long PNG_SIGNATURE = 0x8950_4E47_0D0A_1A0AL;
    private static final int PLACEABLE_WMF = 0xD7CD_C69A;
    private static final int EMF_SIGNATURE = 0x2045_4D46;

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
            } else if (file.getChar(0) == 0x424D
                    || file.getInt(0) == PLACEABLE_WMF
                    || (file.getInt(0) == 1 << 24 && file.getInt(40) == EMF_SIGNATURE)) {
                return readWindowsFile(bytes);
            }
        } catch (IndexOutOfBoundsException e) {
            throw cutOff(bytes);
        }
        throw new IllegalArgumentException(
                "The image starts with the bytes " + HexFormat.ofDelimiter(" ").formatHex(bytes, 0, 8)
                        + ", so it is no PNG, JPEG or GIF, nor a BMP, EMF or WMF; convert it to one.");
    }

    /** The pixels to an inch that the file states, across and down; 96 if it states none. */
    public double[] resolution() {
        try {
            double[] stated = Resolution.of(extension, ByteBuffer.wrap(bytes));
            return stated[0] >= 1 && stated[1] >= 1 ? stated : Resolution.screen();
        } catch (IndexOutOfBoundsException damaged) {
            return Resolution.screen();
        }
    }

    public String contentType() {
        return "image/" + (extension.endsWith("mf") ? "x-" : "") + extension;
    }

    /** Each of these states its own length. */
    private static Picture readWindowsFile(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean bitmap = bytes[0] == 'B';
        boolean enhanced = bytes[0] == 1;
        if ((bitmap ? file.getInt(2) : enhanced ? file.getInt(48) : 2L * file.getInt(28)) > bytes.length) {
            throw cutOff(bytes);
        }
        if (bitmap) {
            boolean old = file.getInt(14) == 12;
            return of(
                    "bmp",
                    old ? file.getChar(18) : file.getInt(18),
                    old ? file.getChar(20) : Math.abs(file.getInt(22)),
                    Orientation.UPRIGHT,
                    bytes,
                    "");
        }
        // A drawing's size is in hundredths of a millimetre, or in units of which the file says how many make an inch.
        double scale = Resolution.SCREEN / (enhanced ? 2540 : Math.max(1, file.getChar(14)));
        int width = enhanced ? file.getInt(32) - file.getInt(24) : file.getShort(10) - file.getShort(6);
        int height = enhanced ? file.getInt(36) - file.getInt(28) : file.getShort(12) - file.getShort(8);
        return of(
                enhanced ? "emf" : "wmf",
                (int) Math.round(Math.abs(width * scale)),
                (int) Math.round(Math.abs(height * scale)),
                Orientation.UPRIGHT,
                bytes,
                "");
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
