/** How footnotes and endnotes are numbered. */
@NullMarked
package io.github.docrange.note;

import org.jspecify.annotations.NullMarked;
