/** The documents that the recipes run on when they are given none. */
@NullMarked
package io.github.docrange.examples.samples;

import org.jspecify.annotations.NullMarked;
