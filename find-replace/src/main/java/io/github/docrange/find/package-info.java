/** What to search for, and the errors of a search. */
@NullMarked
package io.github.docrange.find;

import org.jspecify.annotations.NullMarked;
