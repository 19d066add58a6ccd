/** Options for opening and saving documents. */
@NullMarked
package io.github.docrange.io;

import org.jspecify.annotations.NullMarked;
