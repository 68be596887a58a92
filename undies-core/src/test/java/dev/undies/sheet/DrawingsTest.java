package dev.undies.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.choice.ChartType;
import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.choice.Marker;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.choice.Stacking;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.apache.poi.xssf.usermodel.XSSFSimpleShape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingsTest {
    private static final List<ShapeType> SHAPES = Arrays.stream(ShapeType.values())
            .filter(type -> !type.name().endsWith("CONNECTOR"))
            .toList();
    private static final Series QUANTITY =
            Series.of(DataRange.tableColumn("Data", "Quantity")).categories(DataRange.tableColumn("Data", "Item"));
    private static final Series PRICE = Series.of(DataRange.of("Data", "C2:C4")).name("<Price>");

    @Test
    void everyTypeOfChartCanNameATableThatComesLater() {
        List<Chart> charts = Arrays.stream(ChartType.values())
                .map(type -> Chart.of(type)
                        .title(type.name())
                        .series(QUANTITY.labels(DataLabel.VALUE))
                        .series(PRICE)
                        .series(PRICE))
                .toList();
        List<Dom> read = charts(charts);
        assertThat(read)
                .map(chart -> chart.all("//plotArea/*[1]").get(0).node().getLocalName())
                .containsExactly(
                        "areaChart",
                        "barChart",
                        "barChart",
                        "lineChart",
                        "pieChart",
                        "doughnutChart",
                        "scatterChart",
                        "radarChart",
                        "stockChart",
                        "radarChart");
        assertThat(read.subList(1, 3)).map(chart -> chart.text("//barDir/@val")).containsExactly("bar", "col");
        assertThat(read).allSatisfy(chart -> {
            assertThat(chart.texts("//ser[1]//f")).containsExactly("'Data'!$A$2:$A$4", "'Data'!$B$2:$B$4");
            assertThat(chart.texts("//ser/tx")).containsExactly("Quantity", "<Price>", "<Price>");
        });
    }

    @Test
    void stackingAxesLegendLabelsAndColours() {
        Dom chart = charts(List.of(Chart.of(ChartType.COLUMN)
                        .stacking(Stacking.PERCENT)
                        .legend(LegendPosition.TOP)
                        .title("T")
                        .series(QUANTITY.color("#112233")
                                .pointColors("#445566")
                                .labels(DataLabel.CATEGORY, DataLabel.SERIES_NAME)
                                .labelFormat("0.0"))
                        .series(PRICE.type(ChartType.LINE).secondary().smooth().marker(Marker.DIAMOND))
                        .categoryAxis(Axis.DEFAULT.title("X").reversed())
                        .valueAxis(Axis.DEFAULT.min(0).max(1).step(0.25).gridLines(false))
                        .secondaryAxis(
                                Axis.DEFAULT.logarithmic(10).format("0.00").title("Y2"))))
                .get(0);
        assertThat(Stream.of(
                                "//barChart/grouping",
                                "//overlap",
                                "//legendPos",
                                "//barChart/ser/spPr/solidFill/srgbClr",
                                "//dPt/spPr/solidFill/srgbClr",
                                "//showCatName",
                                "//showVal",
                                "//lineChart/ser/smooth",
                                "//symbol",
                                "//catAx[1]//orientation",
                                "//valAx[1]//max",
                                "//majorUnit",
                                "//logBase",
                                "//valAx[2]/crosses")
                        .map(path -> chart.text(path + "/@val")))
                .containsExactly(
                        "percentStacked",
                        "100",
                        "t",
                        "112233",
                        "445566",
                        "1",
                        "0",
                        "1",
                        "diamond",
                        "maxMin",
                        "1",
                        "0.25",
                        "10",
                        "max");
        assertThat(chart.texts("//title")).containsExactly("T", "X", "Y2");
        assertThat(chart.texts("//lineChart/axId/@val"))
                .doesNotContainAnyElementsOf(chart.texts("//barChart/axId/@val"));
    }

    @Test
    void aChartSheet() {
        var book = Books.xlsx(content -> {
            content.chartSheet("Chart", Chart.of(ChartType.PIE).title("Shares").series(QUANTITY));
            content.table("Data", Columns.of(TablesTest.Sale.class), TablesTest.SALES);
        });
        assertThat(book.getSheetAt(0)).isInstanceOf(org.apache.poi.xssf.usermodel.XSSFChartSheet.class);
        assertThat(book.getPackage()
                        .getPartsByContentType("application/vnd.openxmlformats-officedocument.drawingml.chart+xml"))
                .hasSize(1);
    }

    @Test
    void badChartsAreRefused() {
        Map<Chart, String> charts = Map.of(
                Chart.of(ChartType.LINE), "Sheet \"Data\", cell E1: The chart has no series",
                Chart.of(ChartType.STOCK).series(PRICE), "three series",
                Chart.of(ChartType.PIE).stacking(Stacking.STACKED).series(PRICE), "cannot be stacked",
                Chart.of(ChartType.BAR).series(PRICE).series(PRICE.type(ChartType.LINE)),
                        "make one of them secondary()",
                Chart.of(ChartType.LINE).series(QUANTITY), "refers to the table \"Data\", which has not been written",
                Chart.of(ChartType.LINE).series(Series.of(DataRange.of("Typo", "A1:A2"))),
                        "refers to the sheet \"Typo\"");
        charts.forEach((chart, message) -> assertThatThrownBy(
                        () -> Books.xlsx(Books.sheet(sheet -> sheet.chart("E1", chart))))
                .hasMessageContaining(message));
    }

    @Test
    void imagesAreSizedFromTheirHeadersAndStoredOnce() throws IOException {
        List<Image> images = List.of(
                Image.of(image("png")).altText("A <logo>"),
                Image.read(new ByteArrayInputStream(image("jpeg"))).width(60).offset(3, 4),
                Image.of(image("gif")),
                Image.of(image("png")).size(5, 6));
        Action<Workbook, RuntimeException> content = book -> List.of("One", "Two")
                .forEach(name -> book.sheet(name, sheet -> images.forEach(image -> sheet.image("B3", image))));
        var xlsx = Books.xlsx(content);
        assertThat(xlsx.getAllPictures())
                .extracting(picture -> picture.getMimeType())
                .containsExactlyInAnyOrder("image/png", "image/jpeg", "image/gif");
        List<XSSFPicture> pictures = xlsx.getSheetAt(1).getDrawingPatriarch().getShapes().stream()
                .map(XSSFPicture.class::cast)
                .toList();
        assertThat(pictures)
                .extracting(
                        picture -> picture.getCTPicture().getSpPr().getXfrm().getExt())
                .extracting(size -> size.getCx() / 9525 + "x" + size.getCy() / 9525)
                .containsExactly("30x20", "60x40", "30x20", "5x6");
        assertThat(pictures.get(0).getPictureData().getData()).isEqualTo(image("png"));
        assertThat(pictures.get(0).getCTPicture().getNvPicPr().getCNvPr().getDescr())
                .isEqualTo("A <logo>");
        assertThat(pictures.get(1).getClientAnchor().getRow1()).isEqualTo(2);
        assertThat(pictures.get(1).getClientAnchor().getDx1()).isEqualTo(3 * 9525);
        var xls = Books.xls(content);
        assertThat(xls.getAllPictures()).hasSize(2);
        assertThat(xls.getSheetAt(1).getDrawingPatriarch().getChildren()).hasSize(3);
    }

    @Test
    void unreadableImagesAreRefused() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Image.of("<svg></svg>".getBytes(UTF_8)))
                .withMessageContaining("no PNG, JPEG or GIF");
        for (String type : List.of("png", "jpeg", "gif")) {
            byte[] file = image(type);
            for (int length = 0; length < file.length - 12; length++) {
                byte[] cut = Arrays.copyOf(file, length);
                assertThatIllegalArgumentException()
                        .as("%d bytes of %s", length, type)
                        .isThrownBy(() -> Image.of(cut));
            }
        }
    }

    @Test
    void textBoxesAndShapes() {
        var shapes = Books.xlsx(Books.sheet(sheet -> {
                    sheet.shape(
                            "A1",
                            Shape.textBox("one\n<two>")
                                    .textStyle(Style.DEFAULT.bold())
                                    .altText("Note"));
                    SHAPES.stream()
                            .forEach(type -> sheet.shape(
                                    "E1",
                                    Shape.of(type)
                                            .fill("#010203")
                                            .rotate(30)
                                            .text(RichText.of("a").add("b", Style.DEFAULT.italic()))));
                }))
                .getSheetAt(0)
                .getDrawingPatriarch()
                .getShapes()
                .stream()
                .map(XSSFSimpleShape.class::cast)
                .toList();
        assertThat(shapes.get(0).getText()).isEqualTo("one\n<two>");
        assertThat(shapes.get(0).getTextParagraphs().get(0).getTextRuns().get(0).isBold())
                .isTrue();
        assertThat(shapes.subList(1, shapes.size()))
                .allMatch(shape -> shape.getText().equals("ab"))
                .extracting(XSSFSimpleShape::getShapeType)
                .doesNotHaveDuplicates()
                .hasSize(SHAPES.size());
    }

    @ParameterizedTest
    @CsvSource({"0,200,30", "44,200,30", "90,30,200", "-45,30,200", "-90,30,200", "180,200,30"})
    void theAnchorOfAnUprightShapeHoldsTheTurnedBox(int degrees, int width, int height) {
        Dom drawing = Dom.parse(Books.xlsx(Books.sheet(sheet ->
                        sheet.shape("D9", Shape.textBox("x").size(200, 30).rotate(degrees))))
                .getSheetAt(0)
                .getDrawingPatriarch()
                .getCTDrawing()
                .xmlText());
        assertThat(drawing.attributes("//oneCellAnchor/ext"))
                .isEqualTo(Map.of("cx", "" + width * 9525, "cy", "" + height * 9525));
        assertThat(drawing.text("//xfrm/ext/@cx")).isEqualTo("" + 200 * 9525);
    }

    @Test
    void columnsInAnAreaChartGetRoomAtTheEdges() {
        Chart area = Chart.of(ChartType.AREA).series(QUANTITY);
        assertThat(charts(List.of(area, area.series(PRICE.type(ChartType.COLUMN)))))
                .map(chart -> chart.text("//crossBetween/@val"))
                .containsExactly("midCat", "between");
    }

    @Test
    void aPieTakesItsSeriesColour() {
        assertThat(charts(List.of(
                        Chart.of(ChartType.PIE).series(PRICE),
                        Chart.of(ChartType.PIE).series(PRICE.color("#010203")))))
                .map(chart -> chart.all("//dPt").size())
                .containsExactly(3, 0);
    }

    @Test
    void textInAChartThatLooksLikeAnEscapeIsProtected() {
        Dom chart = charts(List.of(Chart.of(ChartType.LINE)
                        .valueAxis(Axis.DEFAULT.format("0\"_x0041_\""))
                        .series(PRICE.name("Due_x0020_Date")
                                .labels(DataLabel.VALUE)
                                .labelFormat("0\"_x0042_\""))))
                .get(0);
        assertThat(chart.text("//ser/tx")).isEqualTo("Due_x005F_x0020_Date");
        assertThat(chart.texts("//numFmt/@formatCode")).contains("0\"_x005F_x0041_\"", "0\"_x005F_x0042_\"");
    }

    @Test
    void sparklines() {
        Dom sheet = Dom.parse(Books.xlsx(Books.sheet(content -> {
                    content.sparkline(
                            "F1",
                            Sparkline.of(SparklineType.WIN_LOSS, DataRange.of("A1:E1"))
                                    .color("#010203")
                                    .highlight("#040506", SparklinePoint.NEGATIVE)
                                    .axis()
                                    .scale(-1, 1));
                    content.sparkline("F2", Sparkline.of(SparklineType.LINE, DataRange.of("A2:E2")));
                }))
                .getSheetAt(0)
                .getCTWorksheet()
                .xmlText());
        assertThat(sheet.texts("//sparkline")).containsExactly("'Data'!A1:E1F1", "'Data'!A2:E2F2");
        assertThat(sheet.attributes("//sparklineGroup[1]"))
                .containsAllEntriesOf(
                        Map.of("type", "stacked", "negative", "1", "displayXAxis", "1", "manualMin", "-1"));

        assertThat(sheet.text("//sparklineGroup[1]/colorSeries/@rgb")).isEqualTo("FF010203");
    }

    @Test
    void whatAFormatCannotHoldIsReportedOnceOrRefused() {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            sheet.row().cell("data");
            sheet.chart("A3", Chart.of(ChartType.LINE).series(PRICE));
            sheet.chart("A9", Chart.of(ChartType.LINE).series(PRICE));
        });
        assertThat(Books.notices(Xmlss.FORMAT, content))
                .containsExactly("Charts are left out, since xmlss cannot hold them here.");
        assertThat(Books.csv(content)).isEqualTo("data\r\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.bytes(Xmlss.FORMAT, WorkbookOptions.DEFAULT.strict(true), content))
                .withMessageContainingAll("Charts", "strict");
    }

    private static List<Dom> charts(List<Chart> charts) {
        var book = Books.xlsx(content -> {
            content.sheet("Charts", sheet -> charts.forEach(chart -> sheet.chart("B2", chart)));
            content.table("Data", Columns.of(TablesTest.Sale.class), TablesTest.SALES);
        });
        return book.getSheetAt(0).getDrawingPatriarch().getCharts().stream()
                .sorted(Comparator.comparing(chart -> chart.getPackagePart().getPartName()))
                .map(XSSFChart::getCTChartSpace)
                .map(space -> Dom.parse(space.xmlText()))
                .toList();
    }

    private static byte[] image(String type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), type, bytes);
        return bytes.toByteArray();
    }
}
