/** Document properties and variables. */
@NullMarked
package io.github.docrange.internal.property;

import org.jspecify.annotations.NullMarked;
