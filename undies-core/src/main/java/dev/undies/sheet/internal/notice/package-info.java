/** What a format may lack, and how that is reported. */
@NullMarked
package dev.undies.sheet.internal.notice;

import org.jspecify.annotations.NullMarked;
