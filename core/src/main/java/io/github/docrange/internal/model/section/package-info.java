/** Reads sections, their page set-up and the recorded pages. */
@NullMarked
package io.github.docrange.internal.model.section;

import org.jspecify.annotations.NullMarked;
