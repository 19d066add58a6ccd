/** Value types for tracked changes. */
@NullMarked
package io.github.docrange.revision;

import org.jspecify.annotations.NullMarked;
