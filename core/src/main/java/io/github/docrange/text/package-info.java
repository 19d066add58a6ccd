/** Value types for a document's text. */
@NullMarked
package io.github.docrange.text;

import org.jspecify.annotations.NullMarked;
