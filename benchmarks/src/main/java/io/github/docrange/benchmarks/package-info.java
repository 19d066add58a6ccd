/** The JMH benchmarks, and the speed targets that they are held to. */
@NullMarked
package io.github.docrange.benchmarks;

import org.jspecify.annotations.NullMarked;
