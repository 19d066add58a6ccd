/** Insertions beside a range: text, paragraphs, symbols, pictures and formatted copies; and changes of case. */
@NullMarked
package io.github.docrange.internal.insert;

import org.jspecify.annotations.NullMarked;
