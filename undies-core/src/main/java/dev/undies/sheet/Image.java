package dev.undies.sheet;

import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.Picture;
import java.io.IOException;
import java.io.InputStream;

/** A PNG, JPEG or GIF image. It holds the file's bytes, and at first shows one image pixel as one screen pixel. A photo stands as its EXIF orientation says. */
public final class Image {
    private final Picture picture;
    private final Frame frame;

    private Image(Picture picture, Frame frame) {
        this.picture = picture;
        this.frame = frame;
    }

    /**
     * Returns the image in a copy of these bytes.
     *
     * @throws IllegalArgumentException if they are no whole PNG, JPEG or GIF file
     */
    public static Image of(byte[] file) {
        return of(Picture.read(file.clone()));
    }

    /**
     * Reads the image to the end of the stream, which stays open.
     *
     * @throws IllegalArgumentException if it is no whole PNG, JPEG or GIF file
     */
    public static Image read(InputStream file) throws IOException {
        return of(Picture.read(file.readAllBytes()));
    }

    /** Sets the size in pixels. */
    public Image size(int width, int height) {
        return new Image(picture, frame.sized(width, height));
    }

    /** Sets the width in pixels, and the height that keeps the proportions. */
    public Image width(int width) {

        return size(width, (int) Math.round((double) width * picture.height() / picture.width()));
    }

    /** Moves it this many pixels from its cell's corner. */
    public Image offset(int right, int down) {
        return new Image(picture, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Image altText(String text) {
        return new Image(picture, frame.described(text));
    }

    Drawing.OfPicture drawing() {
        return new Drawing.OfPicture(picture, frame);
    }

    private static Image of(Picture picture) {
        return new Image(picture, Frame.of(picture.width(), picture.height()));
    }
}
