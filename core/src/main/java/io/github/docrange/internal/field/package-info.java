/** Reads, writes and computes fields. */
@NullMarked
package io.github.docrange.internal.field;

import org.jspecify.annotations.NullMarked;
