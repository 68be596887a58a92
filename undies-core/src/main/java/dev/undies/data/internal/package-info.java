/** What HTML tables and sheets share: plain values and totals. Not API. */
@NullMarked
package dev.undies.data.internal;

import org.jspecify.annotations.NullMarked;
