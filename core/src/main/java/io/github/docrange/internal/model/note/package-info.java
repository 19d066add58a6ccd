/** Reads notes, their marks and their numbers. */
@NullMarked
package io.github.docrange.internal.model.note;

import org.jspecify.annotations.NullMarked;
