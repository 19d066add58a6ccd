/** What a query asks of formatting, and where a story has it. */
@NullMarked
package io.github.docrange.internal.criteria;

import org.jspecify.annotations.NullMarked;
