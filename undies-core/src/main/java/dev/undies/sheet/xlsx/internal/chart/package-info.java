/** The parts of charts. */
@NullMarked
package dev.undies.sheet.xlsx.internal.chart;

import org.jspecify.annotations.NullMarked;
