package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.internal.cell.CellContent;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.picture.Picture;
import dev.undies.sheet.internal.picture.Resolution;
import java.io.IOException;
import java.io.InputStream;

/**
 * A PNG, JPEG, GIF, BMP, EMF or WMF image. It holds the file's bytes, and at first shows one image pixel as one screen pixel. A photo
 * stands as its EXIF orientation says. It can float over a sheet, be its background, or stand in a printed header. As a cell's value it
 * fills that cell in Excel 365 and 2024; other readers show an error there, and other formats its alt text.
 *
 * <pre>{@code
 * sheet.image("F1", Image.of(bytes).width(80).altText("Our logo").link(Link.to("https://example.com")));
 * }</pre>
 */
public final class Image extends CellContent {
    private final Picture picture;
    private final Frame frame;

    private Image(Picture picture, Frame frame) {
        super(inCell(picture, frame));
        this.picture = picture;
        this.frame = frame;
    }

    /**
     * Returns the image in a copy of these bytes.
     *
     * @throws IllegalArgumentException if they are no whole file of those kinds
     */
    public static Image of(byte[] file) {
        return of(Picture.read(file.clone()));
    }

    /**
     * Reads the image to the end of the stream, which stays open.
     *
     * @throws IllegalArgumentException if it is no whole file of those kinds
     */
    public static Image read(InputStream file) throws IOException {
        return of(Picture.read(file.readAllBytes()));
    }

    /**
     * Sets the size in pixels.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Image size(int width, int height) {
        return new Image(picture, frame.sized(width, height));
    }

    /**
     * Sets the width in pixels, and the height that keeps the proportions.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Image width(int width) {

        return size(width, (int) Math.round((double) width * picture.height() / picture.width()));
    }

    /**
     * Moves it this many pixels from its cell's corner.
     *
     * @throws IllegalArgumentException outside 0 to 100,000
     */
    public Image offset(int right, int down) {
        return new Image(picture, frame.moved(right, down));
    }

    /** Describes it for screen readers. */
    public Image altText(String text) {
        return new Image(picture, frame.described(text));
    }

    /**
     * Multiplies the width and the height that it has so far.
     *
     * @throws IllegalArgumentException if a side would be negative, or over 100,000 pixels
     */
    public Image scale(double across, double down) {
        return size((int) Math.round(frame.width() * Checks.finite("The scale", across)), (int)
                Math.round(frame.height() * Checks.finite("The scale", down)));
    }

    /** Gives it the size that its file states by its resolution, as Excel does when a user inserts it. */
    public Image atResolution() {
        double[] perInch = picture.resolution();
        return size(picture.width(), picture.height())
                .scale(Resolution.SCREEN / perInch[0], Resolution.SCREEN / perInch[1]);
    }

    /** Sets what happens to it when the cells under it change. */
    public Image anchor(Anchor anchor) {
        return new Image(picture, frame.withAnchor(requireNonNull(anchor, "anchor")));
    }

    /** Tells screen readers to pass over it, in place of an alt text. */
    public Image decorative() {
        return new Image(picture, frame.undescribed());
    }

    /** Makes a click on it follow a link. */
    public Image link(Link link) {
        return new Image(picture, frame.withLink(link.spec));
    }

    Drawing.OfPicture drawing() {
        return new Drawing.OfPicture(picture, frame);
    }

    private static Image of(Picture picture) {
        return new Image(picture, Frame.of(picture.width(), picture.height()));
    }

    private static CellSpec inCell(Picture picture, Frame frame) {
        Settings settings = Settings.NONE.with(CellSpec.PICTURE, picture);
        return new CellSpec(
                frame.altText(), frame.link() == null ? settings : settings.with(CellSpec.LINK, frame.link()));
    }
}
