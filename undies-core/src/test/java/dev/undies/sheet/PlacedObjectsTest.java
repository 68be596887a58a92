package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.Action;
import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.Dash;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import dev.undies.support.Images;
import dev.undies.support.Parts;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.drawingml.x2006.main.STShapeType;

class PlacedObjectsTest {
    private static final Image LOGO = Image.of(Images.png(40, 20, 1));
    private static final Chart CHART = Chart.of(ChartType.LINE).series(Series.of(DataRange.values(1, 3, 2)));

    @Test
    void objectsMoveResizeOrStay() {
        var book = Books.xlsx(Books.sheet(sheet -> {
            sheet.column("C").width(20);
            sheet.row(3).height(45);
            sheet.image("B2", LOGO.size(219, 90).anchor(Anchor.MOVE_AND_SIZE));
            sheet.shape("B8", Shape.textBox("Resized").size(74, 30).anchor(Anchor.MOVE_AND_SIZE));
            sheet.chart("F2", CHART.size(128, 100).anchor(Anchor.MOVE_AND_SIZE));
            sheet.image("B12", LOGO.anchor(Anchor.FIXED));
        }));
        assertThat(book.getSheetAt(0).getDrawingPatriarch().getShapes())
                .map(shape -> (XSSFClientAnchor) shape.getAnchor())
                .map(anchor -> anchor.getCol2() + "," + anchor.getRow2())
                .containsExactly("3,3", "2,8", "7,4", "1,12");
        Dom.parse(book.getSheetAt(0).getDrawingPatriarch().getCTDrawing().xmlText())
                .has("twoCellAnchor[4]/@editAs -> absolute\n@editAs -> absolute");
    }

    @Test
    void imagesAndShapesLeadSomewhere() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.image("A1", LOGO.link(Link.to("https://example.com/a b?c&d").tip("<Home>")));
            sheet.shape("A3", Shape.textBox("Top").link(Link.to("Data", "B2")).decorative());
            sheet.image("A9", LOGO.link(Link.to("javascript:alert(1)")));
        });
        Parts parts = Parts.of(content);
        parts.drawing().has("""
hlinkClick/@tooltip -> <Home>
decorative -> 1
""");
        assertThat(parts.part("drawing1.xml.rels").texts("//Relationship[contains(@Type, 'hyperlink')]/@Target"))
                .containsExactly("https://example.com/a%20b?c&d", "#'Data'!B2");
        assertThat(Books.notices(Xlsx.FORMAT, content))
                .singleElement()
                .asString()
                .contains("javascript:");
    }

    @Test
    void cellsLinkToNamesAndToWhatTheProgramVouchesFor() {
        Action<Workbook, RuntimeException> content = book -> {
            book.define("Rates", "Data!$A$1");
            book.sheet("Data")
                    .row()
                    .cell(Cell.of("a").link(Link.toName("Rates")))
                    .cell(Cell.of("b").link(Link.trusted("C:\\Reports\\a b.xlsx")))
                    .cell(Cell.of("c").link(Link.trusted("zoommtg://join")));
        };
        assertThat(Books.xlsx(content).getSheetAt(0).getHyperlinkList())
                .map(link -> link.getAddress())
                .containsExactly("Rates", "file:///C:/Reports/a%20b.xlsx", "zoommtg://join");
        assertThat(Books.xls(content).getSheetAt(0).getHyperlinkList()).hasSize(3);
        assertThat(Books.xmlss(content).texts("//Cell/@HRef"))
                .startsWith("#Rates")
                .hasSize(3);
        assertThatThrownBy(() -> Books.xlsx(
                        Books.sheet(sheet -> sheet.row().cell(Cell.of(1).link(Link.toName("Typo"))))))
                .hasMessageContaining("Typo");
    }

    @Test
    void textBoxesHaveLooksDirectionsAndCells() {
        Parts.of(Books.sheet(sheet -> {
                    sheet.row().cell("From A1");
                    sheet.shape(
                            "B2",
                            Shape.textBox("")
                                    .text(DataRange.of("A1"))
                                    .fill(Fill.NONE)
                                    .line(Line.of("#C00000").dash(Dash.DASH_DOT)));
                    sheet.shape(
                            "F2",
                            Shape.textBox("Upright")
                                    .textStyle(Style.DEFAULT.rotate(90))
                                    .fill(Fill.gradient("#FFFFFF", "#2B56C5")));
                    sheet.shape("B9", Shape.preset("cloud").flip(true, false));
                }))
                .drawing()
                .has("""
@textlink[.!=''] -> 'Data'!$A$1
fld/t -> From A1
prstDash -> dashDot
bodyPr/@vert[.!='horz'] -> vert270
gs/@pos -> 0,100000
prstGeom/@prst -> rect,rect,cloud
xfrm/@flipH -> 1
""");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shape.preset("clod"))
                .withMessageContainingAll("clod", "cloud");
    }

    @Test
    void everyPresetOfTheSchemaIsKnown() {
        List<String> names = IntStream.rangeClosed(1, STShapeType.Enum.table.lastInt())
                .mapToObj(number -> STShapeType.Enum.forInt(number).toString())
                .toList();
        Dom drawing = Parts.of(Books.sheet(sheet -> IntStream.range(0, names.size())
                        .forEach(i -> sheet.shape(
                                Sheet.address(1 + i / 9 * 2, 1 + i % 9),
                                Shape.preset(names.get(i)).size(50, 30)))))
                .drawing();
        assertThat(drawing.texts("//prstGeom/@prst")).isEqualTo(names).hasSize(187);
    }

    @Test
    void connectorsAreTiedToTheSidesThatFaceEachOther() {
        Dom drawing = Parts.of(Books.sheet(sheet -> {
                    sheet.shape("B2", Shape.of(ShapeType.RECTANGLE).text("Order"));
                    sheet.shape("F5", Shape.of(ShapeType.ROUNDED_RECTANGLE).text("Pay"));
                    sheet.shape("B12", Shape.of(ShapeType.ELLIPSE).text("Cancel"));
                    sheet.connect(
                            "B2", "F5", Shape.of(ShapeType.ELBOW_CONNECTOR).line(Line.DEFAULT.arrows(false, true)));
                    sheet.connect("B2", "B12", Shape.of(ShapeType.STRAIGHT_CONNECTOR));
                }))
                .drawing();
        List<String> ids = drawing.texts("//sp//cNvPr/@id");
        drawing.has("""
stCxn/@idx -> 3,2
endCxn/@idx -> 1,0
tailEnd/@type -> triangle
""");
        assertThat(drawing.texts("//endCxn/@id")).isEqualTo(ids.subList(1, 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.xlsx(
                        Books.sheet(sheet -> sheet.connect("A1", "B2", Shape.of(ShapeType.STRAIGHT_CONNECTOR)))))
                .withMessageContaining("A1");
    }

    @Test
    void imagesStandInCellsHeadersAndBehindTheSheet() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.pageSetup(PageSetup.DEFAULT
                    .header(PageSection.LEFT, LOGO, " Report")
                    .footer(PageSection.RIGHT, LOGO)
                    .scaleHeaderAndFooter(false)
                    .alignHeaderAndFooter(false));
            sheet.background(Image.of(Images.png(4, 4, 2)));
            sheet.row()
                    .cell(LOGO.altText("Logo"))
                    .cell(LOGO)
                    .cell(LOGO.altText("Logo"))
                    .cell(Cell.formula("SORT(F1:F2)").dynamic())
                    .cell(Cell.of(1).comment(Comment.of("Note")));
        });
        Parts parts = Parts.of(content);
        parts.sheet().has("""
c/@vm -> 1,2,1
c/@cm -> 1
oddHeader -> &L&G Report
oddFooter -> &R&G
@scaleWithDoc -> 0
@alignWithMargins -> 0
picture -> _
legacyDrawingHF -> _
""");
        assertThat(parts.part("rdrichvalue.xml").texts("//rv/v")).contains("Logo");
        assertThat(parts.files().keySet())
                .filteredOn(name -> name.contains("media/"))
                .hasSize(2);
        assertThat(Books.csv(content)).startsWith("Logo,,Logo,");
        assertThat(String.join("\n", Books.notices(Xmlss.FORMAT, content))).containsIgnoringCase("images in cells");
    }

    @Test
    void bitmapsAndMetafilesAreMeasured() {
        byte[] emf = ByteBuffer.allocate(108)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1)
                .putInt(88)
                .putInt(0)
                .putInt(0)
                .putInt(95)
                .putInt(47)
                .putInt(0)
                .putInt(0)
                .putInt(2540)
                .putInt(1270)
                .putInt(0x464D4520)
                .putInt(0x10000)
                .putInt(108)
                .putInt(2)
                .putInt(1)
                .putInt(72, 960)
                .putInt(76, 960)
                .putInt(80, 254)
                .putInt(84, 254)
                .putInt(88, 14)
                .putInt(92, 20)
                .putInt(100, 16)
                .putInt(104, 20)
                .array();
        byte[] wmf = HexFormat.of()
                .parseHex("d7cdc69a0000" + "00000000a005d002" + "a005" + "00000000c155" + "010009000003" + "0c000000"
                        + "0000" + "03000000" + "0000" + "030000000000");
        Action<Workbook, RuntimeException> content =
                Books.sheet(sheet -> Stream.of(Image.of(Images.bmp(30, 20)).scale(2, 0.5), Image.of(emf), Image.of(wmf))
                        .forEach(image -> sheet.image("A1", image)));
        var book = Books.xlsx(content);
        assertThat(book.getAllPictures())
                .map(picture -> picture.getMimeType())
                .containsExactlyInAnyOrder("image/bmp", "image/x-emf", "image/x-wmf");
        assertThat(Parts.of(content).drawing().texts("//xfrm/ext/@*"))
                .map(size -> Integer.parseInt(size) / 9525)
                .containsExactly(60, 10, 96, 48, 96, 48);
        assertThat(Books.xls(content).getAllPictures()).hasSize(1);
    }

    @Test
    void anImageCanHaveTheSizeOfItsResolution() {
        byte[] file = Images.bmp(300, 150);
        int perMetre = (int) Math.round(300 / 0.0254);
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(38, perMetre)
                .putInt(42, perMetre);
        Parts.of(Books.sheet(sheet -> sheet.image("A1", Image.of(file).atResolution())))
                .drawing()
                .has("xfrm/ext/@* -> 914400,457200");
    }

    @Test
    void aCommentHasAColourAndAPlace() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> sheet.row()
                .cell(Cell.of(1)
                        .comment(Comment.of("Note").visible().fill("#CCFFCC").at("E5", 3, 4))));
        for (var book : Books.poi(content)) {
            var anchor = Books.cell(book, "A1").getCellComment().getClientAnchor();
            assertThat(List.of((int) anchor.getCol1(), anchor.getRow1())).containsExactly(4, 4);
        }
        assertThat(Parts.of(content).part(".*\\.vml").text("//shape/@fillcolor"))
                .isEqualToIgnoringCase("#CCFFCC");
    }

    @Test
    void aProjectMakesAWorkbookWithMacrosAndButtonsRunThem() throws Exception {
        ByteArrayOutputStream project = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDirectory("VBA");
            container.writeFilesystem(project);
        }
        Xlsx format = Xlsx.FORMAT.macros(project.toByteArray(), "Book", "First");
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.button("C2", Button.of("<Run>", "Module1.Refresh").altText("Refreshes"));
            sheet.row().cell(Cell.of(1).comment(Comment.of("Beside a button")));
        });
        byte[] file = Books.kept(format, content);
        assertThat(((XSSFWorkbook) Books.open(file)).isMacroEnabled()).isTrue();
        assertThat(format.extension()).isEqualTo("xlsm");
        Parts parts = Parts.of(file);
        assertThat(parts.files().get("xl/vbaProject.bin")).isEqualTo(project.toByteArray());
        parts.part("workbook.xml").has("@codeName -> Book");
        parts.sheet().has("@codeName -> First");
        parts.part(".*\\.vml").has("""
FmlaMacro -> [0]!Module1.Refresh
font -> <Run>
""");
        assertThat(Books.notices(Xlsx.FORMAT, content))
                .singleElement()
                .asString()
                .contains("macro");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Xlsx.FORMAT.macros(file))
                .withMessageContaining("vbaProject.bin");
    }
}
