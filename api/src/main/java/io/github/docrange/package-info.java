/** Word's Range and Find for the JVM. Start at {@link io.github.docrange.Doc}. */
@NullMarked
package io.github.docrange;

import org.jspecify.annotations.NullMarked;
