/** Values for tables: formats, styles, sort orders and CSV options. */
@NullMarked
package io.github.docrange.table;

import org.jspecify.annotations.NullMarked;
