package dev.undies.sheet.internal.formula;

import static dev.undies.sheet.internal.formula.Signatures.words;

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
    private static final Set<String> WORKSHEET_ONLY = words("FILTER PY SORT");

    /** These are newer than Excel 97, and yet have no prefix. */
    private static final Set<String> UNPREFIXED = words("""
            AVERAGEIF AVERAGEIFS COPILOT COUNTIFS CUBEKPIMEMBER CUBEMEMBER CUBEMEMBERPROPERTY CUBERANKEDMEMBER CUBESET
            CUBESETCOUNT CUBEVALUE ECMA.CEILING IFERROR ISO.CEILING NETWORKDAYS.INTL SUMIFS WORKDAY.INTL""");

    /** By function: its first parameter that may take a LAMBDA. */
    private static final Map<String, Integer> TAKE_LAMBDAS = Map.of(
            "BYCOL", 1, "BYROW", 1, "MAP", 1, "GROUPBY", 2, "MAKEARRAY", 2, "REDUCE", 2, "SCAN", 2, "PIVOTBY", 3);

    /** These can choose or stack several functions for such a parameter. */
    private static final Set<String> PASS_ON = words("CHOOSE HSTACK IF IFS SWITCH VSTACK");

    private static final Set<String> PREFIXED = words("""
            ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
            BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST
            CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM
            CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DETECTLANGUAGE DROP ENCODEURL
            ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FIELDVALUE FILTER
            FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
            FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY
            HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMPORTCSV IMPORTTEXT IMSEC IMSECH IMSINH IMTAN
            ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT
            MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC
            PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY POISSON.DIST PY
            QUARTILE.EXC QUARTILE.INC QUERYSTRING RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST
            RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORT SORTBY STDEV.P STDEV.S STOCKHISTORY SWITCH T.DIST
            T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRANSLATE
            TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS
            XLOOKUP XMATCH XOR Z.TEST""");

    /** An open parenthesis or brace. For LET and LAMBDA, it holds their variables, and whether each can be called. */
    private static final class Scope {
        final String function;
        final boolean passesLambdas;
        final Map<String, Boolean> variables = new HashMap<>();
        int argument;

        @Nullable
        String declared;

        boolean valueIsLambda;

        Scope(String function, boolean passesLambdas) {
            this.function = function;
            this.passesLambdas = passesLambdas;
        }

        /** MAP takes it last, after any number of arrays. */
        boolean takesLambda(boolean lastArgument) {
            Integer first = TAKE_LAMBDAS.get(function);
            return passesLambdas
                    || (first != null
                            && (function.equals("MAP") ? lastArgument && argument >= first : argument == first));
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

    static boolean isAfterExcel97(Token.Call call) {
        String name = bare(call.name());
        return PREFIXED.contains(name) || UNPREFIXED.contains(name);
    }

    static List<Token> prefix(List<Token> tokens) {
        Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("", false)));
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
                if (scope.declaresHere() && isFollowedBy(",", tokens, i)) {
                    scope.declared = bare(name.name());
                    token = new Token.Name("_xlpm." + name.name());
                } else if (scopes.stream().anyMatch(outer -> outer.variables.containsKey(bare(name.name())))) {
                    token = new Token.Name("_xlpm." + name.name());
                } else if (scope.takesLambda(isFollowedBy(")", tokens, i))
                        && Signatures.canStandForLambda(bare(name.name()))
                        && (isFollowedBy(")", tokens, i) || isFollowedBy(",", tokens, i))) {
                    token = new Token.Name("_xleta." + bare(name.name()));
                }
            } else if (token instanceof Token.Verbatim verbatim) {
                switch (verbatim.text()) {
                    case "(", "{" -> {
                        String function =
                                i > 0 && tokens.get(i - 1) instanceof Token.Call call ? bare(call.name()) : "";
                        scopes.push(new Scope(
                                function,
                                PASS_ON.contains(function)
                                        && !scope.function.equals("MAP")
                                        && scope.takesLambda(false)));
                    }
                    case ")", "}" -> scopes.pop();
                    case "," -> scope.nextArgument();
                    default -> {}
                }
            }
            result.add(token);
        }
        return result;
    }

    private static boolean isFollowedBy(String text, List<Token> tokens, int index) {
        return tokens.stream()
                .skip(index + 1L)
                .filter(token ->
                        !(token instanceof Token.Verbatim space && space.text().isBlank()))
                .findFirst()
                .equals(Optional.of(new Token.Verbatim(text)));
    }

    private static String prefixed(String function) {
        String name = function.toUpperCase(Locale.ROOT);
        return WORKSHEET_ONLY.contains(name)
                ? "_xlfn._xlws." + name
                : PREFIXED.contains(name) ? "_xlfn." + name : function;
    }

    static String bare(String name) {
        return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
    }
}
