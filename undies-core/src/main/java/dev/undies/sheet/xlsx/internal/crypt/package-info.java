/** Passwords to open a file. Only this folder needs POI. */
@NullMarked
package dev.undies.sheet.xlsx.internal.crypt;

import org.jspecify.annotations.NullMarked;
