/** Comments, their anchors and their companion parts. */
@NullMarked
package io.github.docrange.internal.comment;

import org.jspecify.annotations.NullMarked;
