/** Jobs that people write macros for, each done through the public API. */
@NullMarked
package io.github.docrange.examples.recipes;

import org.jspecify.annotations.NullMarked;
