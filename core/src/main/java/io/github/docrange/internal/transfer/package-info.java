/** Copies and moves content, within a document or between two, with the styles, lists, parts and notes that it needs. */
@NullMarked
package io.github.docrange.internal.transfer;

import org.jspecify.annotations.NullMarked;
