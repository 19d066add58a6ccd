/** The parts of a document, their content types and their relationships. */
@NullMarked
package io.github.docrange.internal.opc;

import org.jspecify.annotations.NullMarked;
