/** Hyperlinks, stored as elements or as fields. */
@NullMarked
package io.github.docrange.internal.link;

import org.jspecify.annotations.NullMarked;
