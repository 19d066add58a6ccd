/** Making, converting and tidying footnotes and endnotes. */
@NullMarked
package io.github.docrange.internal.footnotes;

import org.jspecify.annotations.NullMarked;
