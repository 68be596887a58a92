/** Cell addresses and formulas, in A1 and R1C1. Not API. */
@NullMarked
package dev.undies.sheet.internal.formula;

import org.jspecify.annotations.NullMarked;
