/** Reads a table as a grid of cells. */
@NullMarked
package io.github.docrange.internal.model.table;

import org.jspecify.annotations.NullMarked;
