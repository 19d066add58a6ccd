/**
 * Searching flat story text. {@code Searcher} is the way in: it makes a {@code NormalizedText} of the text, runs the query's
 * {@code Engine} on it, and maps the hits back. {@code ReplacementPattern} reads replacement patterns.
 */
@NullMarked
package io.github.docrange.internal.find;

import org.jspecify.annotations.NullMarked;
