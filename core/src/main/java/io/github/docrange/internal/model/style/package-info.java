/** Reads styles. */
@NullMarked
package io.github.docrange.internal.model.style;

import org.jspecify.annotations.NullMarked;
