package dev.undies.sheet.internal.style;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The 56 colours of Excel 97, for the places that take only an index into them. */
public final class Palette {
    public static final int FIRST_INDEX = 8;
    public static final List<String> COLORS = List.of("""
            000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080
            C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF
            800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC
            99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333""".split("\\s"));

    private Palette() {}

    /** The index of the closest colour. */
    public static int nearest(String color, List<String> palette) {
        return FIRST_INDEX
                + palette.indexOf(Collections.min(palette, Comparator.comparingInt(other -> distance(color, other))));
    }

    public static int distance(String one, String other) {
        int sum = 0;
        for (int i = 0; i < 6; i += 2) {
            int difference = Integer.parseInt(one, i, i + 2, 16) - Integer.parseInt(other, i, i + 2, 16);
            sum += difference * difference;
        }
        return sum;
    }
}
