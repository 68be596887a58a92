package dev.undies.sheet.internal.formula;

/** One piece of a formula. */
sealed interface Token permits Token.Verbatim, Token.Sheet, Token.Call, Token.Name, Reference, TableReference {
    /** Stays as it is in every notation: an operator, a constant or a space. */
    record Verbatim(String text) implements Token {}

    /** A sheet's name as written, up to its "!". */
    record Sheet(String text) implements Token {}

    /** A function's name, without the parenthesis that follows. */
    record Call(String name) implements Token {}

    record Name(String name) implements Token {}
}
