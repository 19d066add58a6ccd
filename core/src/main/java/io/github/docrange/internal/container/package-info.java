/** A document's file as named entries of bytes: reading, refusing, compressing, encrypting and saving it. */
@NullMarked
package io.github.docrange.internal.container;

import org.jspecify.annotations.NullMarked;
