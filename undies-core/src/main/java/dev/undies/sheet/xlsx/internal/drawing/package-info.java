/** Drawings, images and the boxes of comments. */
@NullMarked
package dev.undies.sheet.xlsx.internal.drawing;

import org.jspecify.annotations.NullMarked;
