/** A document's stories as text, and positions that follow edits. */
@NullMarked
package io.github.docrange.internal.story;

import org.jspecify.annotations.NullMarked;
