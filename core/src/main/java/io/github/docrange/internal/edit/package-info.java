/** The one edit path: batches of edits stated against a story's present text. */
@NullMarked
package io.github.docrange.internal.edit;

import org.jspecify.annotations.NullMarked;
