/** Values for fields: codes, captions and reports. */
@NullMarked
package io.github.docrange.field;

import org.jspecify.annotations.NullMarked;
