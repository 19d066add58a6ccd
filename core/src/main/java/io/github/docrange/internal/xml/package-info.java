/**
 * XML parts as trees of nodes. An element stays folded, which means that it is held only as a range of the part's
 * bytes, until its children are asked for.
 */
@NullMarked
package io.github.docrange.internal.xml;

import org.jspecify.annotations.NullMarked;
