/** Moves over a story by units, characters and landmarks. */
@NullMarked
package io.github.docrange.internal.move;

import org.jspecify.annotations.NullMarked;
