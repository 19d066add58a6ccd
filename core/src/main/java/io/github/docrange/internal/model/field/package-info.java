/** Reads fields with their codes and results. */
@NullMarked
package io.github.docrange.internal.model.field;

import org.jspecify.annotations.NullMarked;
