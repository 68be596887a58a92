/** Orders from the database: a page, its exports, and a form. */
@NullMarked
package dev.undies.demo.orders;

import org.jspecify.annotations.NullMarked;
