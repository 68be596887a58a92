package dev.undies.sheet.internal.notice;

/** Something that not every format can hold. */
public enum Feature {
    STYLES("Styles and number formats"),
    LAYOUT("Row, column and view settings"),
    MERGES("Merges"),
    LINKS("Links"),
    COMMENTS("Comments"),
    RICH_TEXT("Fonts within a text"),
    NAMES("Defined names"),
    CALCULATION("Calculation modes"),
    FILTERS("Filters"),
    PRINTING("Page settings"),
    PROPERTIES("Document properties"),
    PROTECTION("Sheet protections"),
    VALIDATIONS("Data validations"),
    CONDITIONAL_FORMATS("Conditional formats"),
    GRAPHIC_FORMATS("Colour scales, data bars and icon sets"),
    TABLES("Table styles and banding"),
    SPILLS("The further cells of formulas that spill"),
    OUTLINES("Outlines"),
    IGNORED_ERRORS("Ignored errors"),
    IMAGES("Images"),
    SHAPES("Shapes and text boxes"),
    CHARTS("Charts"),
    SPARKLINES("Sparklines");

    final String plural;

    Feature(String plural) {
        this.plural = plural;
    }
}
