/** Bookmarks: their names, their anchors, and finding them by name or place. */
@NullMarked
package io.github.docrange.internal.bookmark;

import org.jspecify.annotations.NullMarked;
