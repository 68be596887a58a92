package dev.undies.sheet.internal.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads how many pixels make an inch, across and down. */
public final class Resolution {
    public static final double SCREEN = 96;

    private static final double METRES_PER_INCH = 0.0254;
    private static final int PNG_DENSITY = 0x7048_5973;
    private static final int PNG_DATA = 0x4944_4154;
    private static final int JFIF = 0x4A46_4946;

    private Resolution() {}

    static double[] screen() {
        return new double[] {SCREEN, SCREEN};
    }

    static double[] of(String extension, ByteBuffer file) {
        if (extension.equals("png")) {
            for (int at = 8; file.getInt(at + 4) != PNG_DATA; at += 12 + Math.max(0, file.getInt(at))) {
                if (file.getInt(at + 4) == PNG_DENSITY && file.get(at + 16) == 1) {
                    return perMetre(file, at + 8);
                }
            }
        } else if (extension.equals("jpeg") && file.getInt(6) == JFIF && file.get(13) != 0) {
            double unitsPerInch = file.get(13) == 1 ? 1 : 2.54;
            return new double[] {file.getChar(14) * unitsPerInch, file.getChar(16) * unitsPerInch};
        } else if (extension.equals("bmp")
                && file.order(ByteOrder.LITTLE_ENDIAN).getInt(14) > 12) {
            return perMetre(file, 38);
        }
        return screen();
    }

    private static double[] perMetre(ByteBuffer file, int at) {
        return new double[] {file.getInt(at) * METRES_PER_INCH, file.getInt(at + 4) * METRES_PER_INCH};
    }
}
