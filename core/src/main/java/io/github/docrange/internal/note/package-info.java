/** The parts that hold footnotes and endnotes. */
@NullMarked
package io.github.docrange.internal.note;

import org.jspecify.annotations.NullMarked;
