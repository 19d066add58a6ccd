/** Styles, found by name. */
@NullMarked
package io.github.docrange.internal.style;

import org.jspecify.annotations.NullMarked;
