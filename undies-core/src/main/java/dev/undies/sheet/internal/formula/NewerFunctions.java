package dev.undies.sheet.internal.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Functions from after Excel 2007 are stored with a prefix, without which they show {@code #NAME?}. */
final class NewerFunctions {
    private static final Set<String> WORKSHEET_ONLY = Set.of("FILTER", "SORT");
    private static final Set<String> NEWER = Set.of("""
            ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
            BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST
            CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM
            CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE
            EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS
            FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST
            GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC
            IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS
            MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
            PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY
            POISSON.DIST QUARTILE.EXC QUARTILE.INC QUERYSTRING RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
            REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH
            T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW
            TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS
            XLOOKUP XMATCH XOR Z.TEST""".split("\\s+"));

    private NewerFunctions() {}

    static List<Token> prefix(List<Token> tokens) {
        Set<String> variables = new HashSet<>();
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token instanceof Token.Call call) {
                String name = upperCase(call.name());
                if (name.equals("LET") || name.equals("LAMBDA")) {
                    collectVariables(tokens, i + 2, name.equals("LET") ? 2 : 1, variables);
                }
                result.add(new Token.Call(variables.contains(name) ? "_xlpm." + call.name() : prefixed(call.name())));
            } else if (token instanceof Token.Name name && variables.contains(upperCase(name.name()))) {
                result.add(new Token.Name("_xlpm." + name.name()));
            } else {
                result.add(token);
            }
        }
        return result;
    }

    private static String prefixed(String function) {
        String name = upperCase(function);
        return WORKSHEET_ONLY.contains(name)
                ? "_xlfn._xlws." + name
                : NEWER.contains(name) ? "_xlfn." + name : function;
    }

    /** Every {@code step}th argument but the last declares a variable. */
    private static void collectVariables(List<Token> tokens, int firstArgument, int step, Set<String> variables) {
        int depth = 0;
        int argument = 0;
        String candidate = null;
        for (int i = firstArgument; i < tokens.size() && depth >= 0; i++) {
            if (tokens.get(i) instanceof Token.Name name && !name.name().startsWith("_xlpm.")) {
                candidate = upperCase(name.name());
            } else if (tokens.get(i) instanceof Token.Verbatim verbatim) {
                String text = verbatim.text();
                depth += text.equals("(") || text.equals("{") ? 1 : text.equals(")") || text.equals("}") ? -1 : 0;
                if (depth == 0 && text.equals(",")) {
                    if (argument++ % step == 0 && candidate != null) {
                        variables.add(candidate);
                    }
                    candidate = null;
                }
            }
        }
    }

    private static String upperCase(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
