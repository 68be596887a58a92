/** What columns are made of, and what other libraries' annotations say about properties. */
@NullMarked
package dev.undies.data.internal.column;

import org.jspecify.annotations.NullMarked;
