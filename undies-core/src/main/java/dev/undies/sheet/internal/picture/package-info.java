/** Image files, as far as their size and orientation go. */
@NullMarked
package dev.undies.sheet.internal.picture;

import org.jspecify.annotations.NullMarked;
