/** What all pages share: the layout, the start page, errors and security. */
@NullMarked
package dev.undies.demo.site;

import org.jspecify.annotations.NullMarked;
