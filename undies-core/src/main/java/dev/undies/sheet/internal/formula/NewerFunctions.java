package dev.undies.sheet.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Functions from after Excel 2007 are stored with a prefix, without which they show {@code #NAME?}. */
final class NewerFunctions {
    private static final Set<String> WORKSHEET_ONLY = words("FILTER SORT");
    private static final Set<String> FROM_2007 = words("AVERAGEIF AVERAGEIFS COUNTIFS IFERROR SUMIFS");

    /** These may give several cells. */
    private static final Set<String> SPILLING = words("""
            ANCHORARRAY BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER GROUPBY HSTACK LAMBDA LET MAKEARRAY MAP
            PIVOTBY RANDARRAY REDUCE REGEXEXTRACT SCAN SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRIMRANGE UNIQUE
            VSTACK WRAPCOLS WRAPROWS XLOOKUP XMATCH""");

    private static final Set<String> OTHERS = words("""
            ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
            BITLSHIFT BITOR BITRSHIFT BITXOR CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
            CHISQ.TEST COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS
            DECIMAL ENCODEURL ERF.PRECISE ERFC.PRECISE EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FILTERXML
            FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT
            FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HYPGEOM.DIST IFNA IFS IMAGE
            IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LOGNORM.DIST LOGNORM.INV
            MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
            PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI
            POISSON.DIST QUARTILE.EXC QUARTILE.INC QUERYSTRING RANK.AVG RANK.EQ REGEXREPLACE REGEXTEST RRI SEC SECH SHEET
            SHEETS SINGLE SKEW.P STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TEXTAFTER
            TEXTBEFORE TEXTJOIN UNICHAR UNICODE VALUETOTEXT VAR.P VAR.S WEBSERVICE WEIBULL.DIST XOR Z.TEST""");

    /** An open parenthesis or brace. For LET and LAMBDA, it holds their variables, and whether each can be called. */
    private static final class Scope {
        final String function;
        final Map<String, Boolean> variables = new HashMap<>();
        int argument;

        @Nullable
        String declared;

        boolean valueIsLambda;

        Scope(String function) {
            this.function = function;
        }

        boolean declaresHere() {
            return function.equals("LAMBDA") || (function.equals("LET") && argument % 2 == 0);
        }

        /** A variable of LET is known only after its value, which may itself use a function of the same name. */
        void nextArgument() {
            if (declared != null && (function.equals("LAMBDA") || argument % 2 == 1)) {
                variables.put(declared, valueIsLambda || function.equals("LAMBDA"));
                declared = null;
                valueIsLambda = false;
            }
            argument++;
        }
    }

    private NewerFunctions() {}

    static boolean spills(Token.Call call) {
        return SPILLING.contains(bare(call.name()));
    }

    static boolean isAfterExcel97(Token.Call call) {
        String name = bare(call.name());
        return SPILLING.contains(name) || OTHERS.contains(name) || FROM_2007.contains(name);
    }

    static List<Token> prefix(List<Token> tokens) {
        Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("")));
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Scope scope = scopes.element();
            if (token instanceof Token.Call call) {
                scope.valueIsLambda |= bare(call.name()).equals("LAMBDA");
                boolean variable =
                        scopes.stream().anyMatch(outer -> outer.variables.getOrDefault(bare(call.name()), false));
                token = new Token.Call(variable ? "_xlpm." + call.name() : prefixed(call.name()));
            } else if (token instanceof Token.Name name && !name.name().startsWith("_xlpm.")) {
                if (scope.declaresHere() && isWholeArgument(tokens, i)) {
                    scope.declared = bare(name.name());
                    token = new Token.Name("_xlpm." + name.name());
                } else if (scopes.stream().anyMatch(outer -> outer.variables.containsKey(bare(name.name())))) {
                    token = new Token.Name("_xlpm." + name.name());
                }
            } else if (token instanceof Token.Verbatim verbatim) {
                switch (verbatim.text()) {
                    case "(", "{" ->
                        scopes.push(new Scope(
                                i > 0 && tokens.get(i - 1) instanceof Token.Call call ? bare(call.name()) : ""));
                    case ")", "}" -> scopes.pop();
                    case "," -> scope.nextArgument();
                    default -> {}
                }
            }
            result.add(token);
        }
        return result;
    }

    /** Whether a comma follows, so that this is not the last argument, which is the result. */
    private static boolean isWholeArgument(List<Token> tokens, int index) {
        return tokens.stream()
                .skip(index + 1L)
                .filter(token ->
                        !(token instanceof Token.Verbatim space && space.text().isBlank()))
                .findFirst()
                .equals(Optional.of(new Token.Verbatim(",")));
    }

    private static String prefixed(String function) {
        String name = function.toUpperCase(Locale.ROOT);
        return WORKSHEET_ONLY.contains(name)
                ? "_xlfn._xlws." + name
                : SPILLING.contains(name) || OTHERS.contains(name) ? "_xlfn." + name : function;
    }

    private static String bare(String name) {
        return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
