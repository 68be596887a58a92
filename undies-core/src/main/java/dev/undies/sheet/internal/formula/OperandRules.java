package dev.undies.sheet.internal.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a formula's syntax that depend on what kind of thing an operand is. */
final class OperandRules {
    private final List<Token> tokens;

    private OperandRules(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Returns what is wrong with tokens whose operators and brackets are in order, or null. */
    static @Nullable String problem(List<Token> all) {
        return new OperandRules(
                        all.stream().filter(token -> !textOf(token).isBlank()).toList())
                .find();
    }

    private @Nullable String find() {
        Deque<Boolean> inCall = new ArrayDeque<>(List.of(false));
        for (int i = 0; i < tokens.size(); i++) {
            String text = textOf(tokens.get(i));
            if (text.equals("{")) {
                int end = i + tokens.subList(i, tokens.size()).indexOf(new Token.Verbatim("}"));
                if (!isConstantArray(tokens.subList(i + 1, end))) {
                    return "braces hold only numbers, texts, booleans and errors, in rows of equal length";
                }
                i = end;
            } else if (text.equals("(")) {
                inCall.push(i > 0 && tokens.get(i - 1) instanceof Token.Call);
            } else if (text.equals(")")) {
                inCall.pop();
            } else if (text.equals(",") && !inCall.element() && !(endsCells(i - 1) && startsCells(i + 1))) {
                return "a comma outside a function joins only ranges; a decimal number takes a point";
            } else if (tokens.get(i) instanceof Token.Sheet && !startsCells(i + 1)) {
                return "a sheet's name must be followed by a cell, a range or a name";
            }
            if (i + 1 < tokens.size()
                    && endsOperand(i)
                    && startsOperand(i + 1)
                    && !(endsCells(i) && startsCells(i + 1))) {
                return "an operator is missing between two values";
            }
        }
        return null;
    }

    private static boolean isConstantArray(List<Token> items) {
        Set<Integer> widths = new HashSet<>();
        int width = 1;
        for (Token item : items) {
            String text = item instanceof Token.Name name ? name.name().toUpperCase(Locale.ROOT) : textOf(item);
            if (text.equals(";")) {
                widths.add(width);
                width = 0;
            }
            width += text.equals(",") || text.equals(";") ? 1 : 0;
            if (!(text.matches("[-,;]|TRUE|FALSE") || isConstant(text))) {
                return false;
            }
        }
        widths.add(width);
        return widths.size() == 1;
    }

    private boolean endsOperand(int index) {
        String text = textOf(tokens.get(index));
        return endsCells(index) || isConstant(text) || text.equals("}") || text.equals("%");
    }

    private boolean startsOperand(int index) {
        String text = textOf(tokens.get(index));
        return startsCells(index) || isConstant(text) || text.equals("{");
    }

    private boolean endsCells(int index) {
        return isCells(tokens.get(index)) || textOf(tokens.get(index)).equals(")");
    }

    private boolean startsCells(int index) {
        Token token = tokens.get(index);
        return isCells(token)
                || token instanceof Token.Sheet
                || token instanceof Token.Call
                || textOf(token).equals("(");
    }

    private static boolean isCells(Token token) {
        return token instanceof Reference
                || token instanceof TableReference
                || token instanceof Token.Name
                || textOf(token).equals("#REF!");
    }

    private static boolean isConstant(String text) {
        return "\"#.0123456789".indexOf(text.charAt(0)) >= 0;
    }

    private static String textOf(Token token) {
        return token instanceof Token.Verbatim verbatim ? verbatim.text() : "x";
    }
}
