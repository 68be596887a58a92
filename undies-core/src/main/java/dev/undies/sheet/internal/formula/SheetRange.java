package dev.undies.sheet.internal.formula;

/** Cells on a named sheet. */
public record SheetRange(String sheet, Area area) {
    public String absolute() {
        return Area.sheetPrefix(sheet) + area.absolute();
    }
}
