/** The kinds of list that can be applied. */
@NullMarked
package io.github.docrange.list;

import org.jspecify.annotations.NullMarked;
