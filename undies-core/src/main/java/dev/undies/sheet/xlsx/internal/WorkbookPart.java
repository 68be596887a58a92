package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.worksheet.SheetPart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of sheets, the defined names and the calculation settings. */
final class WorkbookPart {
    private static final String NAME = "xl/workbook.xml";

    private record Name(String name, @Nullable Integer sheetIndex, boolean hidden, String formula) {}

    private final OpcPackage parts;
    private final BookView book;
    private final Relationships relationships;

    WorkbookPart(OpcPackage parts, BookView book) {
        this.parts = parts;
        this.book = book;
        relationships = new Relationships(parts);
    }

    void write(boolean withDynamicArrays) {
        parts.write(NAME, OpcPackage.SPREADSHEET + "sheet.main+xml", this::writeWorkbook);
        relationships.add("styles", "styles.xml");
        if (withDynamicArrays) {
            DynamicArrays.write(parts, relationships);
        }
        relationships.writeFor(NAME);
        new PropertyParts(parts, book).writeCustom();
    }

    private void writeWorkbook(PartXml x) {
        x.element("workbook")
                .attr("xmlns", Ooxml.MAIN)
                .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                .push();
        x.element("workbookPr");
        x.element("bookViews", () -> x.element("workbookView").attr("activeTab", book.activeIndex()));
        x.element(
                "sheets",
                () -> book.sheets()
                        .forEach(sheet -> x.element("sheet")
                                .attr("name", sheet.name())
                                .attr("sheetId", sheet.number())
                                .attr(
                                        "state",
                                        switch (sheet.view().get(ViewKeys.VISIBILITY)) {
                                            case VISIBLE -> null;
                                            case HIDDEN -> "hidden";
                                            case VERY_HIDDEN -> "veryHidden";
                                        })
                                .attr("r:id", relationships.add(SheetPart.kindOf(sheet), SheetPart.pathOf(sheet)))));
        List<Name> names = names();
        if (!names.isEmpty()) {
            x.element(
                    "definedNames",
                    () -> names.forEach(name -> x.element("definedName")
                            .attr("name", name.name)
                            .attr("localSheetId", name.sheetIndex)
                            .onIf("hidden", name.hidden)
                            .text(name.formula)));
        }
        String mode = switch (book.calculation()) {
            case AUTOMATIC -> null;
            case AUTOMATIC_EXCEPT_TABLES -> "autoNoTable";
            case MANUAL -> "manual";
        };
        x.element("calcPr").attr("calcMode", mode).attr("fullCalcOnLoad", 1);
    }

    private List<Name> names() {
        List<Name> names = new ArrayList<>();
        book.names().forEach(name -> names.add(of(name, null)));
        for (WholeSheet sheet : book.sheets()) {
            int index = sheet.number() - 1;
            sheet.names().forEach(name -> names.add(of(name, index)));
            if (sheet.filter() != null) {
                names.add(new Name(
                        "_xlnm._FilterDatabase",
                        index,
                        true,
                        new SheetRange(sheet.name(), sheet.filter().area()).absolute()));
            }
            sheet.printNames(Area::absolute)
                    .forEach((name, formula) -> names.add(new Name("_xlnm." + name, index, false, formula)));
        }
        return names;
    }

    private static Name of(DefinedName name, @Nullable Integer sheetIndex) {
        return new Name(
                name.name(),
                sheetIndex,
                name.hidden(),
                name.formula().forXlsx(null).a1(1, 1));
    }
}
