/** Where documents go, and how a failure to send them is told apart from other failures. */
@NullMarked
package dev.undies.output;

import org.jspecify.annotations.NullMarked;
