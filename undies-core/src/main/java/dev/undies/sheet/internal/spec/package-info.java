/** What the public value objects hold, in a form that back ends can read. Not API. */
@NullMarked
package dev.undies.sheet.internal.spec;

import org.jspecify.annotations.NullMarked;
