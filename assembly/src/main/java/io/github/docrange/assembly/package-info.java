/** How one document is brought into another. */
@NullMarked
package io.github.docrange.assembly;

import org.jspecify.annotations.NullMarked;
