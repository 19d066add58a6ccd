/** Reads list definitions, and counts the labels of paragraphs. */
@NullMarked
package io.github.docrange.internal.model.list;

import org.jspecify.annotations.NullMarked;
