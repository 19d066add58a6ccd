/** Writes formatting, and adds the styles and lists that it refers to. */
@NullMarked
package io.github.docrange.internal.edit.format;

import org.jspecify.annotations.NullMarked;
