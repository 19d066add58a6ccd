/** Sections, their headers and footers, and where pages start. */
@NullMarked
package io.github.docrange.internal.section;

import org.jspecify.annotations.NullMarked;
