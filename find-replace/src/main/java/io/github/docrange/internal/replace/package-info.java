/** Turns what a search found into batches of edits. */
@NullMarked
package io.github.docrange.internal.replace;

import org.jspecify.annotations.NullMarked;
