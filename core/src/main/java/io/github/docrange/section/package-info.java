/** Values for sections: page size, margins, breaks and the kinds of header. */
@NullMarked
package io.github.docrange.section;

import org.jspecify.annotations.NullMarked;
