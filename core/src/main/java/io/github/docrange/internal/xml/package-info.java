/** XML parts as trees that stay folded, as spans of the part's bytes, until someone looks inside. */
@NullMarked
package io.github.docrange.internal.xml;

import org.jspecify.annotations.NullMarked;
