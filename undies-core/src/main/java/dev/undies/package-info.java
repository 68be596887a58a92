/** The two callback types that every builder takes. */
@NullMarked
package dev.undies;

import org.jspecify.annotations.NullMarked;
