package dev.undies.sheet.internal.formula;

import dev.undies.sheet.internal.formula.Token.Verbatim;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens, and refuses the slips of syntax for which Excel would repair the file. */
final class FormulaParser {
    private static final int MAX_LENGTH = 8192;
    private static final int MAX_STRING = 255;
    private static final String WORD = "[\\p{L}_\\\\][\\p{L}\\p{N}\\p{M}_.\\\\?]*+";
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern SHEET = Pattern.compile("(?:\\[[^\\[\\]'\"]++])?" + WORD + "(?::" + WORD + ")?!");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern ERROR = Pattern.compile("#(?:N/A|NAME\\?|DIV/0!|NULL!|VALUE!|REF!|NUM!)");
    private static final Pattern OPERATOR = Pattern.compile("<=|>=|<>|[-+*/^&=<>:]");

    private final String text;
    private final ReferenceReader references;
    private final ReferenceReader otherNotation;
    private final boolean r1c1;
    private final List<Token> tokens = new ArrayList<>();

    /** The closing characters that are still due; 'f' stands for the parenthesis of a function. */
    private final Deque<Character> open = new ArrayDeque<>();

    private int at;
    private boolean afterOperand;
    private boolean afterOperator = true;

    FormulaParser(String formula, boolean r1c1, int row, int column) {
        String stripped = formula.strip();
        text = stripped.startsWith("=") ? stripped.substring(1).strip() : stripped;
        this.r1c1 = r1c1;
        references = new ReferenceReader(text, r1c1, row, column);
        otherNotation = new ReferenceReader(text, !r1c1, row, column);
    }

    List<Token> parse() {
        if (text.length() > MAX_LENGTH) {
            throw new FormulaException(
                    "The formula has " + text.length() + " characters; Excel takes " + MAX_LENGTH + ".");
        }
        while (at < text.length()) {
            readToken(text.charAt(at));
        }
        if (!open.isEmpty()) {
            throw error("a closing " + (open.peek() == '}' ? "}" : ")") + " is missing");
        }
        if (!afterOperand) {
            throw error("a value is missing");
        }
        String problem = OperandRules.problem(tokens);
        if (problem != null) {
            throw new FormulaException("In the formula \"" + text + "\", " + problem + ".");
        }
        return tokens;
    }

    private void readToken(char c) {
        switch (c) {
            case ' ', '\n', '\r' -> take(at + 1);
            case '\t' -> {
                tokens.add(new Verbatim(" "));
                at++;
            }
            case '"' -> readString();
            case '\'' -> readQuotedSheet();
            case '(', '{' -> {
                startOperand();
                open.push(c == '{' ? '}' : ')');
                takeOperator(at + 1);
            }
            case ')', '}' -> readClosing(c);
            case ',', ';' -> readSeparator(c);
            case '%' -> {
                demandOperand();
                take(at + 1);
            }
            default -> readWordOrOperator(c);
        }
    }

    private void readWordOrOperator(char c) {
        int end = endOf(OPERATOR);
        if (end > 0) {
            if (c != '+' && c != '-') {
                demandOperand();
            }
            takeOperator(end);
            return;
        }
        startOperand();
        // "A1:Other!B2" is a range, though it has the shape of a span of sheets.
        ReferenceReader.Found found = references.at(at);
        if (found != null) {
            addOperand(found.reference(), found.end());
        } else if (endOf(SHEET) > 0) {
            takeSheet(endOf(SHEET));
        } else if (endOf(NUMBER) > 0 || endOf(ERROR) > 0) {
            end = Math.max(endOf(NUMBER), endOf(ERROR));
            addOperand(new Verbatim(text.substring(at, end)), end);
        } else {
            readName(c);
        }
    }

    private void readName(char c) {
        int end = c == '[' ? at : endOf(NAME);
        if (otherNotation.at(at) != null) {
            throw error(
                    r1c1
                            ? "this is an A1 reference; pass it to formula(…)"
                            : "this is an R1C1 reference; pass it to formulaR1C1(…)");
        } else if (end < 0) {
            throw error("'" + c + "' has no meaning here");
        }
        String name = text.substring(at, end);
        if (text.startsWith("(", end)) {
            tokens.add(new Token.Call(name));
            at = end;
            open.push('f');
            takeOperator(at + 1);
            afterOperator = false;
        } else if (text.startsWith("[", end)) {
            int close = endOfBrackets(end);
            addOperand(new TableReference(name, text.substring(end, close)), close);
        } else {
            addOperand(new Token.Name(name), end);
        }
    }

    private void readString() {
        startOperand();
        int end = endOfQuoted('"');
        if (text.substring(at + 1, end - 1).replace("\"\"", "\"").length() > MAX_STRING) {
            throw error("a text in a formula has at most " + MAX_STRING + " characters; join shorter ones with &");
        }
        addOperand(new Verbatim(text.substring(at, end)), end);
    }

    private void readQuotedSheet() {
        startOperand();
        int end = endOfQuoted('\'');
        if (!text.startsWith("!", end)) {
            throw error("apostrophes enclose a sheet's name and need a ! after them; text takes double quotes");
        }
        takeSheet(end + 1);
    }

    private void readClosing(char c) {
        Character due = open.poll();
        if (due == null || (due == '}') != (c == '}')) {
            throw error("this " + c + " closes nothing");
        }
        if (due != 'f' || afterOperator) {
            demandOperand();
        }
        addOperand(new Verbatim(String.valueOf(c)), at + 1);
    }

    private void readSeparator(char c) {
        char inside = open.isEmpty() ? ' ' : open.peek();
        if (c == ';' && inside != '}') {
            throw error("arguments are separated by commas in every language");
        }
        if (inside != 'f' || afterOperator) {
            demandOperand();
        }
        takeOperator(at + 1);
        afterOperator = inside != 'f';
    }

    private void startOperand() {
        // A space between two operands is Excel's intersection, and ")(" calls a LAMBDA.
        if (afterOperand && text.charAt(at - 1) > ' ' && !text.startsWith(")(", at - 1)) {
            throw error("an operator is missing, or the character has no meaning here");
        }
    }

    private void demandOperand() {
        if (!afterOperand) {
            throw error("a value is missing");
        }
    }

    private void addOperand(Token token, int end) {
        tokens.add(token);
        at = end;
        afterOperand = true;
        afterOperator = false;
    }

    private void takeSheet(int end) {
        Token sheet = new Token.Sheet(text.substring(at, end));
        takeOperator(end);
        tokens.set(tokens.size() - 1, sheet);
    }

    private void takeOperator(int end) {
        take(end);
        afterOperand = false;
        afterOperator = true;
    }

    private void take(int end) {
        tokens.add(new Verbatim(text.substring(at, end)));
        at = end;
    }

    private int endOf(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    private int endOfQuoted(char quote) {
        int end = at;
        do {
            end = text.indexOf(quote, end + 1) + 1;
            if (end == 0) {
                throw error("a closing " + quote + " is missing");
            }
        } while (end < text.length() && text.charAt(end) == quote);
        return end;
    }

    private int endOfBrackets(int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\'') {
                i++;
            } else if (c == '[') {
                depth++;
            } else if (c == ']' && --depth == 0) {
                return i + 1;
            }
        }
        throw error("a closing ] is missing");
    }

    private FormulaException error(String problem) {
        return new FormulaException("In the formula \"" + text + "\", at character " + (at + 1) + ", " + problem + ".");
    }
}
