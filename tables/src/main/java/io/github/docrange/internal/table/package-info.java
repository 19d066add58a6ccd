/** The cell grid, table edits and styles, and data in and out. */
@NullMarked
package io.github.docrange.internal.table;

import org.jspecify.annotations.NullMarked;
