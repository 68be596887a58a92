package dev.undies.markup;

import java.util.List;

/**
 * Where a deferred part stands. A browser parses markup by what is around it, so the part's late content is wrapped in the
 * same elements.
 */
enum PartPlace {
    ORDINARY(""),
    /** Outside the head and the body, where a browser decides by the content which of the two it is in. */
    TOP(""),
    /** Directly in a table, where a browser puts a tbody around each run of rows. */
    TABLE("table"),
    SECTION("table tbody"),
    ROW("table tbody tr"),
    COLUMNS("table colgroup");

    private final String wrappers;

    PartPlace(String wrappers) {
        this.wrappers = wrappers;
    }

    static PartPlace in(String parent) {
        return switch (parent) {
            case "", "html" -> TOP;
            case "table" -> TABLE;
            case "thead", "tbody", "tfoot" -> SECTION;
            case "tr" -> ROW;
            case "colgroup" -> COLUMNS;
            default -> ORDINARY;
        };
    }

    List<String> wrappers() {
        return wrappers.isEmpty() ? List.of() : List.of(wrappers.split(" "));
    }

    /**
     * Marks an edge of the part. Some ways of parsing drop comments, and a template may stand anywhere. In a table it is
     * a row, so that the rows next to it are known to be in a tbody that the browser made.
     */
    String marker(String id) {
        return this == TABLE ? "<tr hidden id=\"" + id + "\"></tr>" : "<template id=\"" + id + "\"></template>";
    }
}
