/** Editing restrictions and their passwords. */
@NullMarked
package io.github.docrange.internal.protection;

import org.jspecify.annotations.NullMarked;
