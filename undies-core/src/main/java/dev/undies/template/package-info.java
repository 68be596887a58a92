/** Templates: a model, and code that writes it. With layouts, a registry of names, and sources that are read at run time. */
@NullMarked
package dev.undies.template;

import org.jspecify.annotations.NullMarked;
