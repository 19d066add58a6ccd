/** Writes formatting into properties, and works out the formatting that is in effect. */
@NullMarked
package io.github.docrange.internal.format;

import org.jspecify.annotations.NullMarked;
