package dev.undies.sheet.internal.formula;

/** A name for a range or a formula. Relative references count from A1. */
public record DefinedName(String name, Formula formula, boolean hidden) {}
