package dev.undies.sheet.internal.formula;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which parameters of Excel's functions take a range. Every other takes one value, and given many, gives many. */
final class Signatures {
    /** A letter for each parameter, r for a range and v for a value. Those after the bar repeat. */
    private static final Map<String, String> FUNCTIONS_BY_PARAMETERS = Map.ofEntries(
            Map.entry("|r", """
                    AND AREAS ARRAYTOTEXT AVEDEV AVERAGE AVERAGEA CHISQ.TEST CHITEST COLUMNS CONCAT CORREL COUNT COUNTA
                    COUNTBLANK COVAR COVARIANCE.P COVARIANCE.S DAVERAGE DCOUNT DCOUNTA DEVSQ DGET DMAX DMIN DPRODUCT DSTDEV
                    DSTDEVP DSUM DVAR DVARP F.TEST FTEST GCD GEOMEAN HARMEAN IMPRODUCT IMSUM INTERCEPT ISOMITTED ISREF KURT
                    LCM MAX MAXA MDETERM MEDIAN MIN MINA MODE MODE.SNGL MULTINOMIAL OR PEARSON PERCENTOF PRODUCT ROWS RSQ
                    SHEET SHEETS SINGLE SKEW SKEW.P SLOPE STDEV STDEV.P STDEV.S STDEVA STDEVP STDEVPA STEYX SUM SUMPRODUCT
                    SUMSQ SUMX2MY2 SUMX2PY2 SUMXMY2 TEXTJOIN TYPE VAR VAR.P VAR.S VARA VARP VARPA XOR"""),
            Map.entry("r|v", """
                    COUNTIF INDEX IRR LARGE MIRR OFFSET PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC
                    PERCENTRANK.INC QUARTILE QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN Z.TEST ZTEST"""),
            Map.entry("v|r", "CELL FORECAST FORECAST.LINEAR FVSCHEDULE LOOKUP NPV SUBTOTAL XNPV"),
            Map.entry("vr|v", "GETPIVOTDATA HLOOKUP MATCH RANK RANK.AVG RANK.EQ TEXTAFTER TEXTBEFORE VLOOKUP XMATCH"),
            Map.entry("vrr|v", "FORECAST.ETS FORECAST.ETS.CONFINT XLOOKUP"),
            Map.entry("rr|v", "FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT PROB T.TEST TTEST XIRR"),
            Map.entry("vv|r", "AGGREGATE NETWORKDAYS WORKDAY"),
            Map.entry("vvv|r", "NETWORKDAYS.INTL SERIESSUM WORKDAY.INTL"),
            Map.entry("|rv", "AVERAGEIF COUNTIFS SUMIF"),
            Map.entry("r|rv", "AVERAGEIFS MAXIFS MINIFS SUMIFS"));

    /** These take ranges and give an array. */
    private static final Set<String> GIVE_MANY = words("""
            ANCHORARRAY BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER FREQUENCY GROUPBY GROWTH HSTACK IMPORTCSV
            IMPORTTEXT LINEST LOGEST MAKEARRAY MAP MINVERSE MMULT MODE.MULT MUNIT PIVOTBY RANDARRAY SCAN SEQUENCE SORT SORTBY
            STOCKHISTORY TEXTSPLIT TOCOL TOROW TRANSPOSE TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS""");

    /** These take ranges, and what they give depends on more than their name. */
    private static final Set<String> MAY_GIVE_MANY = words("FILTERXML LAMBDA LET REDUCE TAKE TREND");

    /** The same, with parameters as any other function. */
    private static final Set<String> MAY_ALSO_GIVE_MANY = words("COPILOT INDIRECT REGEXEXTRACT XLOOKUP XMATCH");

    /** The functions of one value that one would pass in place of a LAMBDA. */
    private static final Set<String> OF_ONE_VALUE = words("""
            ABS ACOS ARABIC ASIN ATAN CHAR CLEAN CODE CONCATENATE COS DATEVALUE DAY DEGREES EVEN EXACT EXP FACT HOUR INT ISBLANK
            ISERR ISERROR ISEVEN ISFORMULA ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISOWEEKNUM ISTEXT LEFT LEN LN LOG LOG10 LOWER
            MINUTE MOD MONTH N NOT NUMBERVALUE ODD POWER PROPER QUOTIENT RADIANS REPT RIGHT ROMAN ROUND SECOND SIGN SIN SQRT T
            TAN TIMEVALUE TRIM TRUNC UNICHAR UNICODE UPPER VALUE VALUETOTEXT WEEKDAY WEEKNUM YEAR""");

    private static final Map<String, String> PARAMETERS = FUNCTIONS_BY_PARAMETERS.entrySet().stream()
            .flatMap(entry -> words(entry.getValue()).stream().map(function -> Map.entry(function, entry.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Signatures() {}

    /** Functions are named in upper case, without a prefix, and arguments count from zero. */
    static boolean takesRange(String function, int argument) {
        String letters = PARAMETERS.get(function);
        if (letters == null) {
            return GIVE_MANY.contains(function) || MAY_GIVE_MANY.contains(function);
        }
        int bar = letters.indexOf('|');
        return letters.charAt(argument < bar ? argument : bar + 1 + (argument - bar) % (letters.length() - bar - 1))
                == 'r';
    }

    /** What it gives when each parameter gets what it takes. */
    static Extent resultOf(String function) {
        return GIVE_MANY.contains(function)
                ? Extent.MANY
                : MAY_GIVE_MANY.contains(function) || MAY_ALSO_GIVE_MANY.contains(function)
                        ? Extent.UNKNOWN
                        : Extent.ONE;
    }

    static boolean canStandForLambda(String name) {
        return PARAMETERS.containsKey(name) || GIVE_MANY.contains(name) || OF_ONE_VALUE.contains(name);
    }

    static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
