/** Works out the formatting that is in effect. */
@NullMarked
package io.github.docrange.internal.model.format;

import org.jspecify.annotations.NullMarked;
