package dev.undies.sheet.internal.drawing;

import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/** The outlines that Office has for shapes, by their names in a file. */
public final class ShapePresets {
    private static final List<String> ALL = List.of("""
            line lineInv triangle rtTriangle rect diamond parallelogram trapezoid nonIsoscelesTrapezoid pentagon
            hexagon heptagon octagon decagon dodecagon star4 star5 star6 star7 star8 star10 star12 star16 star24
            star32 roundRect round1Rect round2SameRect round2DiagRect snipRoundRect snip1Rect snip2SameRect
            snip2DiagRect plaque ellipse teardrop homePlate chevron pieWedge pie blockArc donut noSmoking rightArrow
            leftArrow upArrow downArrow stripedRightArrow notchedRightArrow bentUpArrow leftRightArrow upDownArrow
            leftUpArrow leftRightUpArrow quadArrow leftArrowCallout rightArrowCallout upArrowCallout downArrowCallout
            leftRightArrowCallout upDownArrowCallout quadArrowCallout bentArrow uturnArrow circularArrow
            leftCircularArrow leftRightCircularArrow curvedRightArrow curvedLeftArrow curvedUpArrow curvedDownArrow
            swooshArrow cube can lightningBolt heart sun moon smileyFace irregularSeal1 irregularSeal2 foldedCorner
            bevel frame halfFrame corner diagStripe chord arc leftBracket rightBracket leftBrace rightBrace
            bracketPair bracePair straightConnector1 bentConnector2 bentConnector3 bentConnector4 bentConnector5
            curvedConnector2 curvedConnector3 curvedConnector4 curvedConnector5 callout1 callout2 callout3
            accentCallout1 accentCallout2 accentCallout3 borderCallout1 borderCallout2 borderCallout3
            accentBorderCallout1 accentBorderCallout2 accentBorderCallout3 wedgeRectCallout wedgeRoundRectCallout
            wedgeEllipseCallout cloudCallout cloud ribbon ribbon2 ellipseRibbon ellipseRibbon2 leftRightRibbon
            verticalScroll horizontalScroll wave doubleWave plus flowChartProcess flowChartDecision
            flowChartInputOutput flowChartPredefinedProcess flowChartInternalStorage flowChartDocument
            flowChartMultidocument flowChartTerminator flowChartPreparation flowChartManualInput
            flowChartManualOperation flowChartConnector flowChartPunchedCard flowChartPunchedTape
            flowChartSummingJunction flowChartOr flowChartCollate flowChartSort flowChartExtract flowChartMerge
            flowChartOfflineStorage flowChartOnlineStorage flowChartMagneticTape flowChartMagneticDisk
            flowChartMagneticDrum flowChartDisplay flowChartDelay flowChartAlternateProcess flowChartOffpageConnector
            actionButtonBlank actionButtonHome actionButtonHelp actionButtonInformation actionButtonForwardNext
            actionButtonBackPrevious actionButtonEnd actionButtonBeginning actionButtonReturn actionButtonDocument
            actionButtonSound actionButtonMovie gear6 gear9 funnel mathPlus mathMinus mathMultiply mathDivide
            mathEqual mathNotEqual cornerTabs squareTabs plaqueTabs chartX chartStar chartPlus""".split("\\s"));

    private ShapePresets() {}

    public static String checked(String name) {
        if (!ALL.contains(name)) {
            throw new IllegalArgumentException(
                    "Office has no shape " + Checks.quote(name) + "; use one of " + ALL + ".");
        }
        return name;
    }

    public static String of(ShapeType type) {
        return switch (type) {
            case RECTANGLE -> "rect";
            case ROUNDED_RECTANGLE -> "roundRect";
            case ELLIPSE -> "ellipse";
            case TRIANGLE -> "triangle";
            case DIAMOND -> "diamond";
            case HEXAGON -> "hexagon";
            case STAR -> "star5";
            case CHEVRON -> "chevron";
            case RIGHT_ARROW -> "rightArrow";
            case LEFT_ARROW -> "leftArrow";
            case UP_ARROW -> "upArrow";
            case DOWN_ARROW -> "downArrow";
            case CALLOUT -> "wedgeRoundRectCallout";
            case LINE -> "line";
            case STRAIGHT_CONNECTOR -> "straightConnector1";
            case ELBOW_CONNECTOR -> "bentConnector3";
            case CURVED_CONNECTOR -> "curvedConnector3";
        };
    }
}
