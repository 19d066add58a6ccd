/** The exceptions that docrange throws, and the warnings that it collects. */
@NullMarked
package io.github.docrange.error;

import org.jspecify.annotations.NullMarked;
