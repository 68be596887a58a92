/** Rules of the markup builders that workbooks share. Not API. */
@NullMarked
package dev.undies.markup.internal;

import org.jspecify.annotations.NullMarked;
