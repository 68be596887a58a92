/** What floats over a sheet: pictures, shapes and the frames of charts. */
@NullMarked
package dev.undies.sheet.internal.drawing;

import org.jspecify.annotations.NullMarked;
