/** Connects the features to the edit path. */
@NullMarked
package io.github.docrange.internal.wiring;

import org.jspecify.annotations.NullMarked;
