/** What a back end implements, and the state of the workbook that it reads. Not API. */
@NullMarked
package dev.undies.sheet.internal.backend;

import org.jspecify.annotations.NullMarked;
