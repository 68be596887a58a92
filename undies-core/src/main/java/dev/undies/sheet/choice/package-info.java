/** The fixed choices that Excel offers. An enum here may gain constants in a later release. */
@NullMarked
package dev.undies.sheet.choice;

import org.jspecify.annotations.NullMarked;
