package dev.undies.sheet.internal.formula;

/** One piece of a formula. */
sealed interface Token permits Token.Verbatim, Token.Call, Token.Name, Reference, TableReference {
    /** Stays as it is in every notation: an operator, a constant, a sheet's name or a space. */
    record Verbatim(String text) implements Token {}

    /** A function's name, without the parenthesis that follows. */
    record Call(String name) implements Token {}

    record Name(String name) implements Token {}
}
