/** Formatting as immutable values: fonts, paragraph formats, lengths, colours and borders. */
@NullMarked
package io.github.docrange.format;

import org.jspecify.annotations.NullMarked;
