/** Reads headings with their levels and numbers. */
@NullMarked
package io.github.docrange.internal.model.heading;

import org.jspecify.annotations.NullMarked;
