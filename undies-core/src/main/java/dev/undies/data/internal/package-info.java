/** What HTML tables and sheets share: plain values, number formats and totals. Not API. */
@NullMarked
package dev.undies.data.internal;

import org.jspecify.annotations.NullMarked;
