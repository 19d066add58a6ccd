/** Finds, lists, accepts and rejects tracked changes. */
@NullMarked
package io.github.docrange.internal.revision;

import org.jspecify.annotations.NullMarked;
