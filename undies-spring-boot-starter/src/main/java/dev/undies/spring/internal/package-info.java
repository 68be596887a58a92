/** Finding views, binding their models, and the life of a streamed response. Not API. */
@NullMarked
package dev.undies.spring.internal;

import org.jspecify.annotations.NullMarked;
