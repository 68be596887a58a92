package dev.undies.sheet.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

    /** This formula with other headers in its structured references. The function is given a table's name, or "" for the formula's own. */
    public Formula withHeaders(Function<String, UnaryOperator<String>> headers) {
        return tokens.stream().noneMatch(TableReference.class::isInstance)
                ? this
                : new Formula(tokens.stream()
                        .map(token -> token instanceof TableReference reference
                                ? reference.withHeaders(headers.apply(reference.table()))
                                : token)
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

    public List<TableReference> tableReferences() {
        return all(TableReference.class).toList();
    }

    /** The sheets of this workbook that it names. */
    public List<String> sheetNames() {
        return all(Token.Sheet.class)
                .map(sheet -> sheet.text().replaceAll("^'|'?!\\z", "").replace("''", "'"))
                .filter(name -> !name.contains("["))
                .flatMap(span -> Arrays.stream(span.split(":", -1)))
                .toList();
    }

    /** {@code names} tells how many values a defined name stands for. */
    public ArrayUse arrayUse(Function<String, Extent> names) {
        return ArrayAnalysis.of(tokens, names);
    }

    /** Whether it has no relative reference. */
    public boolean isAbsolute() {
        return all(Reference.class).allMatch(Reference::isAbsolute);
    }

    /** Whether its only ranges are whole columns of its own table, which in a table mean the formula's own row. */
    public boolean spansOnlyColumnsOf(TableExtent table) {
        return all(Reference.class).allMatch(Reference::isCell)
                && all(Token.Call.class)
                        .noneMatch(call -> Signatures.resultOf(NewerFunctions.bare(call.name())) == Extent.MANY)
                && all(TableReference.class)
                        .anyMatch(reference ->
                                reference.table().isEmpty() || reference.table().equalsIgnoreCase(table.name()));
    }

    public Optional<String> functionAfterExcel97() {
        return all(Token.Call.class)
                .filter(NewerFunctions::isAfterExcel97)
                .map(Token.Call::name)
                .findFirst();
    }

    public boolean hasArrayConstant() {
        return tokens.contains(new Token.Verbatim("{"));
    }

    /** For a defined name, in which every reference needs a sheet. Those without one get this, or are refused. */
    public Formula withSheet(@Nullable String sheet) {
        List<Token> result = new ArrayList<>();
        for (Token token : tokens) {
            if (token instanceof Reference
                    && (result.isEmpty() || !(result.get(result.size() - 1) instanceof Token.Sheet))) {
                if (sheet == null) {
                    throw new FormulaException(
                            "A workbook's name needs a sheet before each reference, as in Data!$A$1, but it is "
                                    + a1(1, 1) + ".");
                }
                result.add(new Token.Sheet(Area.sheetPrefix(sheet)));
            }
            result.add(token);
        }
        return new Formula(result);
    }

    /** Drops this table's name from references to the same row, so that they hold in each of its sheets. */
    public Formula within(String table) {
        return new Formula(tokens.stream()
                .map(token -> token instanceof TableReference reference
                                && reference.table().equalsIgnoreCase(table)
                                && reference.isThisRow()
                        ? new TableReference("", reference.brackets())
                        : token)
                .toList());
    }

    /** This formula, standing on {@code sheet}, with plain references in place of structured ones. */
    public Formula withoutTables(
            Function<String, @Nullable TableExtent> tables, @Nullable TableExtent home, String sheet) {
        List<Token> resolved = new ArrayList<>();
        for (Token written : tokens) {
            // A table's name alone means its data.
            Token token = written instanceof Token.Name name && tables.apply(name.name()) != null
                    ? new TableReference(name.name(), "[]")
                    : written;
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

    private <T extends Token> Stream<T> all(Class<T> kind) {
        return tokens.stream().filter(kind::isInstance).map(kind::cast);
    }

    private String write(Function<Reference, String> notation) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            if (token instanceof Reference reference) {
                text.append(notation.apply(reference));
            } else if (token instanceof Token.Verbatim verbatim) {
                text.append(verbatim.text());
            } else if (token instanceof Token.Sheet sheet) {
                text.append(sheet.text());
            } else if (token instanceof Token.Call call) {
                text.append(call.name());
            } else {
                text.append(token instanceof Token.Name name ? name.name() : token);
            }
        }
        return text.toString();
    }
}
