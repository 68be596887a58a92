/** The ZIP container and its compression. Not API. */
@NullMarked
package dev.undies.sheet.xlsx.internal;

import org.jspecify.annotations.NullMarked;
