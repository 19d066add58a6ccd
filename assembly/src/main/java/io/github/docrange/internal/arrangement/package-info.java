/** Repeating, moving and sorting content within one story. */
@NullMarked
package io.github.docrange.internal.arrangement;

import org.jspecify.annotations.NullMarked;
