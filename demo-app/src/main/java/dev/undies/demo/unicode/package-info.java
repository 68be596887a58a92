/** Every character that the JDK defines, as a page and as exports. */
@NullMarked
package dev.undies.demo.unicode;

import org.jspecify.annotations.NullMarked;
