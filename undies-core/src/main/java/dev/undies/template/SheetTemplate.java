package dev.undies.template;

import dev.undies.sheet.Workbook;

/**
 * Writes a model as a workbook, in whichever format the caller chose.
 *
 * @param <M> the model
 */
@FunctionalInterface
public non-sealed interface SheetTemplate<M> extends Template<M> {
    /** Writes the model. The caller finishes the document. */
    void render(Workbook book, M model) throws Exception;
}
