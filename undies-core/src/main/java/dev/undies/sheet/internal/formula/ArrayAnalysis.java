package dev.undies.sheet.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a formula's {@link ArrayUse}. It keeps its own stack, since a formula may nest thousands of parentheses. */
final class ArrayAnalysis {
    /** An open function, parenthesis or brace, or the formula itself. */
    private static final class Level {
        final String function;
        final boolean inSumProduct;
        final List<@Nullable Token> wholeArguments = new ArrayList<>();
        Extent result = Extent.ONE;

        // The argument that is being read.
        Extent argument = Extent.ONE;
        boolean calculates;
        int tokens;

        @Nullable
        Token last;

        Level(String function, boolean inSumProduct) {
            this.function = function;
            this.inSumProduct = inSumProduct;
        }
    }

    private static final String OPERATORS = "<=>=<>+-*/^&%";

    private final Function<String, Extent> names;
    private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level("", false)));
    private Extent spread = Extent.ONE;
    private int depth;
    private int deepest;
    private int mostArguments;

    private ArrayAnalysis(Function<String, Extent> names) {
        this.names = names;
    }

    static ArrayUse of(List<Token> tokens, Function<String, Extent> names) {
        ArrayAnalysis analysis = new ArrayAnalysis(names);
        String function = "";
        for (Token token : tokens) {
            analysis.read(token, function);
            function = token instanceof Token.Call call ? NewerFunctions.bare(call.name()) : "";
        }
        Level whole = analysis.levels.element();
        analysis.endArgument(whole);
        return new ArrayUse(whole.result, analysis.spread, analysis.deepest, analysis.mostArguments);
    }

    private void read(Token token, String function) {
        Level level = levels.element();
        String text = token instanceof Token.Verbatim verbatim ? verbatim.text() : "x";
        switch (text) {
            case "(", "{" -> {
                levels.push(
                        new Level(function, function.isEmpty() ? level.inSumProduct : function.equals("SUMPRODUCT")));
                depth += function.isEmpty() ? 0 : 1;
                deepest = Math.max(deepest, depth);
            }
            case ")", "}" -> close(level);
            case ",", ";" -> endArgument(level);
            default -> {
                level.calculates |= OPERATORS.contains(text);
                level.argument = level.argument.or(text.equals(":") ? Extent.MANY : extentOf(token));
                if (!text.isBlank() && !(token instanceof Token.Sheet)) {
                    level.tokens++;
                    level.last = token;
                }
            }
        }
    }

    private Extent extentOf(Token token) {
        if (token instanceof Reference reference) {
            return reference.isCell() ? Extent.ONE : Extent.MANY;
        } else if (token instanceof TableReference reference) {
            return reference.isCell() ? Extent.ONE : Extent.MANY;
        }
        return token instanceof Token.Name name && !Set.of("TRUE", "FALSE").contains(NewerFunctions.bare(name.name()))
                ? names.apply(name.name())
                : Extent.ONE;
    }

    private void endArgument(Level level) {
        boolean inCall = !level.function.isEmpty();
        boolean takesValue = inCall && !Signatures.takesRange(level.function, level.wholeArguments.size());
        // Operators work on whole arrays in SUMPRODUCT, in every Excel.
        if (takesValue || (level.calculates && !level.inSumProduct)) {
            spread = spread.or(level.argument);
        }
        if (takesValue || !inCall) {
            level.result = level.result.or(level.argument);
        }
        level.wholeArguments.add(level.tokens == 0 ? new Token.Verbatim("0") : level.tokens == 1 ? level.last : null);
        level.argument = Extent.ONE;
        level.calculates = false;
        level.tokens = 0;
    }

    private void close(Level level) {
        endArgument(level);
        levels.pop();
        depth -= level.function.isEmpty() ? 0 : 1;
        mostArguments = Math.max(mostArguments, level.function.isEmpty() ? 0 : level.wholeArguments.size());
        Level outer = levels.element();
        outer.argument = outer.argument.or(level.result).or(ownResult(level));
        outer.tokens += 2;
    }

    private static Extent ownResult(Level level) {
        List<@Nullable Token> arguments = level.wholeArguments;
        Token zero = new Token.Verbatim("0");
        return switch (level.function) {
            case "" -> arguments.size() > 1 ? Extent.MANY : Extent.ONE;
            case "INDEX" ->
                arguments.subList(1, arguments.size()).contains(zero)
                                || (arguments.size() == 2
                                        && arguments.get(0) instanceof Reference range
                                        && !range.isLine())
                        ? Extent.UNKNOWN
                        : Extent.ONE;
            case "OFFSET" ->
                arguments.size() == 3 && arguments.get(0) instanceof Reference start && start.isCell()
                        ? Extent.ONE
                        : Extent.UNKNOWN;
            default -> Signatures.resultOf(level.function);
        };
    }
}
