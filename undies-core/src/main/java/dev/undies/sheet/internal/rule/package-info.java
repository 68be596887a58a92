/** Conditional formats, validations and filters. */
@NullMarked
package dev.undies.sheet.internal.rule;

import org.jspecify.annotations.NullMarked;
