/** Joins documents, and makes documents of their parts. */
@NullMarked
package io.github.docrange.internal.assembly;

import org.jspecify.annotations.NullMarked;
