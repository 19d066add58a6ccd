/** Units of text, the moves of a range, and what a range lies in. */
@NullMarked
package io.github.docrange.internal.navigation;

import org.jspecify.annotations.NullMarked;
