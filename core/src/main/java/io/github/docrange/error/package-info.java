/** The exceptions that docrange throws. */
@NullMarked
package io.github.docrange.error;

import org.jspecify.annotations.NullMarked;
