/** Content controls, legacy form fields and the data they are bound to. */
@NullMarked
package io.github.docrange.internal.control;

import org.jspecify.annotations.NullMarked;
