/** Finds the differences between two documents, and writes them into a copy of the revised one. */
@NullMarked
package io.github.docrange.internal.compare;

import org.jspecify.annotations.NullMarked;
