/** Charts and sparklines. */
@NullMarked
package dev.undies.sheet.internal.chart;

import org.jspecify.annotations.NullMarked;
