/** The kinds of thing that a call may leave undone or lose. */
@NullMarked
package io.github.docrange.diagnostic;

import org.jspecify.annotations.NullMarked;
