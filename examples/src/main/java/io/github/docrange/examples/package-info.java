/** The command that lists and runs the recipes. */
@NullMarked
package io.github.docrange.examples;

import org.jspecify.annotations.NullMarked;
