/** WordprocessingML's elements, each kind described once: what they are, and how they nest and pair. Nothing here knows a position. */
@NullMarked
package io.github.docrange.internal.wml;

import org.jspecify.annotations.NullMarked;
