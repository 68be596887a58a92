package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.formula.Area;

/** Something at a place on a sheet. */
public record Placed<T>(Area area, T thing) {}
