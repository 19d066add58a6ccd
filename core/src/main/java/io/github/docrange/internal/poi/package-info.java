/** The bridge to POI's XWPF classes. */
@NullMarked
package io.github.docrange.internal.poi;

import org.jspecify.annotations.NullMarked;
