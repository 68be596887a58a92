package dev.undies.support;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;

/** Small image files. */
public final class Images {
    private Images() {}

    /** Noise, so that each seed gives another file, of about three bytes a pixel. */
    public static byte[] png(int width, int height, int seed) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0,
                0,
                width,
                height,
                new SplittableRandom(seed).ints((long) width * height).toArray(),
                0,
                width);
        return encode(image, "png");
    }

    /** As stored, 80 by 40 pixels and blue, with a red corner at the top left. */
    public static byte[] photo(int exifOrientation) {
        BufferedImage image = new BufferedImage(80, 40, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < 80 * 40; pixel++) {
            image.setRGB(pixel % 80, pixel / 80, pixel % 80 < 20 && pixel / 80 < 20 ? 0xFF0000 : 0x0000FF);
        }
        byte[] jpeg = encode(image, "jpeg");
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001"
                        + "011200030000000100%02x0000".formatted(exifOrientation) + "00000000");
        return ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, 2)
                .put(exif)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    public static byte[] bmp(int width, int height) {
        return encode(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "bmp");
    }

    private static byte[] encode(BufferedImage image, String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertThatCode(() -> ImageIO.write(image, format, file)).doesNotThrowAnyException();
        return file.toByteArray();
    }
}
