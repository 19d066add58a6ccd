/** What counts as a difference when two documents are compared. */
@NullMarked
package io.github.docrange.compare;

import org.jspecify.annotations.NullMarked;
