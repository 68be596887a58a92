/** Where rows come from, and how an object becomes a row of a page or a sheet. */
@NullMarked
package dev.undies.data;

import org.jspecify.annotations.NullMarked;
