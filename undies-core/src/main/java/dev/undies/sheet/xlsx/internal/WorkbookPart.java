package dev.undies.sheet.xlsx.internal;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.SetupKeys;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.ThemeSpec;
import dev.undies.sheet.xlsx.internal.opc.Macros;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.style.CheckBoxes;
import dev.undies.sheet.xlsx.internal.style.ThemePart;
import dev.undies.sheet.xlsx.internal.worksheet.SheetPart;
import dev.undies.sheet.xlsx.internal.worksheet.SheetProtection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of sheets, the defined names and the calculation settings. */
final class WorkbookPart {
    private static final String NAME = "xl/workbook.xml";

    private record Name(String name, @Nullable Integer sheetIndex, boolean hidden, String formula) {}

    private final OpcPackage parts;
    private final BookView book;
    private final @Nullable Macros macros;
    private final Relationships relationships;

    WorkbookPart(OpcPackage parts, BookView book, @Nullable Macros macros) {
        this.macros = macros;
        this.parts = parts;
        this.book = book;
        relationships = new Relationships(parts);
    }

    void write(boolean spills, CellImages cellImages) {
        parts.write(
                NAME,
                macros == null
                        ? OpcPackage.SPREADSHEET + "sheet.main+xml"
                        : "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
                this::writeWorkbook);
        relationships.add("styles", "styles.xml");
        ThemeSpec theme = book.styles().theme();
        if (theme != null || parts.needsTheme()) {
            relationships.add("theme", "theme/theme1.xml");
            parts.write(
                    "xl/theme/theme1.xml",
                    OpcPackage.OFFICE + "theme+xml",
                    x -> ThemePart.write(x, requireNonNullElse(theme, ThemeSpec.OFFICE)));
        }
        MetadataPart.write(parts, relationships, spills, cellImages.count());
        if (cellImages.count() > 0) {
            cellImages.write(parts, relationships);
        }
        CheckBoxes.writePart(parts, relationships, book.styles());
        if (macros != null) {
            relationships.add("http://schemas.microsoft.com/office/2006/relationships/vbaProject", "vbaProject.bin");
            parts.write("xl/vbaProject.bin", "application/vnd.ms-office.vbaProject", macros.project());
        }
        relationships.writeFor(NAME);
        new PropertyParts(parts, book).writeCustom();
    }

    private void writeWorkbook(PartXml x) {
        x.element("workbook")
                .attr("xmlns", Ooxml.MAIN)
                .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                .push();
        writeSetup(x, book.setup());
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
        x.element("calcPr")
                .attr("calcMode", mode)
                .attr("fullCalcOnLoad", 1)
                .onIf("iterate", book.setup().has(SetupKeys.ITERATIONS))
                .attr("iterateCount", book.setup().find(SetupKeys.ITERATIONS))
                .attr("iterateDelta", book.setup().find(SetupKeys.ITERATION_CHANGE));
    }

    private void writeSetup(PartXml x, Settings setup) {
        if (setup.is(SetupKeys.READ_ONLY_RECOMMENDED)) {
            x.element("fileSharing").attr("readOnlyRecommended", 1);
        }
        x.element("workbookPr").attr("codeName", macros == null ? null : macros.codeNameOf(0));
        if (setup.is(SetupKeys.LOCK_STRUCTURE)) {
            x.element("workbookProtection")
                    .attr("workbookPassword", SheetProtection.hash(setup.find(SetupKeys.PASSWORD)))
                    .attr("lockStructure", 1);
        }
        x.element(
                "bookViews",
                () -> x.element("workbookView")
                        .attr("windowWidth", setup.find(SetupKeys.WIDTH))
                        .attr("windowHeight", setup.find(SetupKeys.HEIGHT))
                        .attr("tabRatio", setup.find(SetupKeys.TAB_RATIO))
                        .attr("firstSheet", setup.find(SetupKeys.FIRST_TAB))
                        .attr("activeTab", book.activeIndex()));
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
