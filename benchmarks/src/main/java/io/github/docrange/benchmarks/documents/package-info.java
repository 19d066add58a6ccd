/** Makes the documents to work on, and reads results without any library under test. */
@NullMarked
package io.github.docrange.benchmarks.documents;

import org.jspecify.annotations.NullMarked;
