/** Boot's auto-configuration. The {@code undies.*} properties are API; the classes only as names to exclude. */
@NullMarked
package dev.undies.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
