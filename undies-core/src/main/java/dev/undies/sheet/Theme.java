package dev.undies.sheet;

import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.ThemeFile;
import dev.undies.sheet.internal.style.ThemeSpec;

/**
 * The colours and fonts that users see first in Excel's menus. Wherever a colour is asked for, one of the theme can be named:
 * {@code text1}, {@code text2}, {@code background1}, {@code background2}, or {@code accent1} to {@code accent6}. With {@code +40}
 * after it, it is 40 per cent lighter, and with {@code -25} darker. Formats other than XLSX get the colour that this gives.
 *
 * <pre>{@code
 * book.theme(Theme.DEFAULT.accents("#2B56C5", "#E8853D"));
 * StyleId pale = book.style(Style.DEFAULT.fill("accent1+80"));
 * }</pre>
 */
public final class Theme {
    /** The theme of Office 2013 to 2022. */
    public static final Theme DEFAULT = new Theme(ThemeSpec.OFFICE);

    final ThemeSpec spec;

    private Theme(ThemeSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a theme that Excel saved: the text of {@code xl/theme/theme1.xml} in a workbook. It cannot be changed further.
     *
     * @throws IllegalArgumentException if it is no theme
     */
    public static Theme of(String xml) {
        return new Theme(ThemeFile.read(xml.replaceFirst("^\uFEFF?(<\\?xml[^>]*>)?", "")));
    }

    /**
     * Sets the first accents, which series and table styles use.
     *
     * @throws IllegalArgumentException for more than six, or one that is not written like {@code #1F4E79}
     */
    public Theme accents(String... colors) {
        Checks.within("The number of accents", colors.length, 1, 6);
        return new Theme(own().withColorsFrom(4, colors));
    }

    /**
     * Sets the colours of text and backgrounds.
     *
     * @throws IllegalArgumentException if a colour is not written like {@code #1F4E79}
     */
    public Theme base(String background1, String text1, String background2, String text2) {
        return new Theme(own().withColorsFrom(0, background1, text1, background2, text2));
    }

    /**
     * Sets the fonts. The body's is that of every cell, unless a style names another.
     *
     * @throws IllegalArgumentException if a name is empty or has over 31 characters
     */
    public Theme fonts(String heading, String body) {
        return new Theme(own().withHeadingFont(Checks.label("The font's name", heading, 31))
                .withBodyFont(Checks.label("The font's name", body, 31)));
    }

    private ThemeSpec own() {
        if (spec.file() != null) {
            throw new IllegalStateException("A theme from a file cannot be changed; go on from Theme.DEFAULT.");
        }
        return spec;
    }
}
