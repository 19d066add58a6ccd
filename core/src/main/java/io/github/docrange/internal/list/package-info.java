/** Numbered and bulleted lists: definitions, labels and number formats. */
@NullMarked
package io.github.docrange.internal.list;

import org.jspecify.annotations.NullMarked;
