/** What differs between two texts. */
@NullMarked
package io.github.docrange.internal.diff;

import org.jspecify.annotations.NullMarked;
