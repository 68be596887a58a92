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
    SPARKLINES("Sparklines"),
    THEMES("Themes, but for the colours and the font that cells take from them,"),
    CELL_IMAGES("Images in cells"),
    PHONETICS("Phonetic texts"),
    BUTTONS("Buttons"),
    PAGE_IMAGES("Images in headers, footers and backgrounds"),
    CHECK_BOXES("Check boxes"),
    DEEP_INDENTS("Steps of indent beyond 15"),
    BORDER_WEIGHTS("Weights that no kind of border line has"),
    SETUP("Window, iteration and workbook protection settings"),
    HEADER_LAYOUT("The scaling and alignment of headers and footers");

    final String plural;

    Feature(String plural) {
        this.plural = plural;
    }
}
