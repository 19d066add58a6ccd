/** Reads image files and makes inline pictures. */
@NullMarked
package io.github.docrange.internal.picture;

import org.jspecify.annotations.NullMarked;
