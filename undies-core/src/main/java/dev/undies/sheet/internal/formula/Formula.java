package dev.undies.sheet.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parsed formula, which can be written in either notation and for any cell. Written forms have no leading "=". */
public final class Formula {
    private final List<Token> tokens;

    private Formula(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Reads an A1 formula that stands in the given cell. */
    public static Formula parseA1(String text, int row, int column) {
        return new Formula(new FormulaParser(text, false, row, column).parse());
    }

    public static Formula parseR1C1(String text) {
        return new Formula(new FormulaParser(text, true, 1, 1).parse());
    }

    public String a1(int row, int column) {
        return write(reference -> reference.a1(row, column));
    }

    public String r1c1() {
        return write(Reference::r1c1);
    }

    /** Whether the A1 form is the same in every row. */
    public boolean isSameInEveryRow() {
        return tokens.stream().noneMatch(Reference.class::isInstance);
    }

    /** This formula with the prefixes and the structured references that XLSX stores. */
    public Formula forXlsx(@Nullable TableExtent home) {
        return new Formula(NewerFunctions.prefix(tokens).stream()
                .map(token ->
                        token instanceof TableReference reference ? new Token.Verbatim(reference.stored(home)) : token)
                .toList());
    }

    /** Checks the columns of those structured references whose tables are known. */
    public void checkTables(Function<String, @Nullable TableExtent> tables, @Nullable TableExtent home) {
        for (Token token : tokens) {
            if (token instanceof TableReference reference) {
                TableExtent extent = find(reference, tables, home);
                if (extent != null) {
                    reference.check(extent);
                }
            }
        }
    }

    /** The tables that this names. */
    public List<String> tableNames() {
        return tokens.stream()
                .map(token -> token instanceof TableReference reference ? reference.table() : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** This formula, standing on {@code sheet}, with plain references in place of structured ones. */
    public Formula withoutTables(
            Function<String, @Nullable TableExtent> tables, @Nullable TableExtent home, String sheet) {
        List<Token> resolved = new ArrayList<>();
        for (Token token : tokens) {
            if (token instanceof TableReference reference) {
                TableExtent extent = find(reference, tables, home);
                if (extent == null) {
                    throw new FormulaException("There is no table " + reference.table() + " yet, and " + reference
                            + " cannot be stored by name here. Write the table first, or use a plain range.");
                }
                resolved.addAll(reference.resolve(extent, sheet));
            } else {
                resolved.add(token);
            }
        }
        return new Formula(resolved);
    }

    private static @Nullable TableExtent find(
            TableReference reference, Function<String, @Nullable TableExtent> tables, @Nullable TableExtent home) {
        if (reference.table().isEmpty()) {
            return reference.requireHome(home);
        }
        return home != null && home.name().equalsIgnoreCase(reference.table()) ? home : tables.apply(reference.table());
    }

    private String write(Function<Reference, String> notation) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            if (token instanceof Reference reference) {
                text.append(notation.apply(reference));
            } else if (token instanceof Token.Verbatim verbatim) {
                text.append(verbatim.text());
            } else if (token instanceof Token.Call call) {
                text.append(call.name());
            } else {
                text.append(token instanceof Token.Name name ? name.name() : token);
            }
        }
        return text.toString();
    }
}
