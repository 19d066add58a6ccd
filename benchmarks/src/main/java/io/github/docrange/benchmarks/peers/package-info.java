/** The same jobs, written with care for other libraries. */
@NullMarked
package io.github.docrange.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
