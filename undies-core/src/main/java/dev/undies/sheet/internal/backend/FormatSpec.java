package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.notice.Feature;
import java.io.OutputStream;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What the model must know about a format.
 *
 * @param declaresFirst whether styles, names and workbook settings precede the first sheet in the file
 */
public record FormatSpec(
        String name,
        String extension,
        String contentType,
        int maxRows,
        int maxColumns,
        Set<Feature> features,
        boolean declaresFirst,
        BiFunction<OutputStream, BookView, Backend> opener) {

    public boolean holds(Feature feature) {
        return features.contains(feature);
    }
}
