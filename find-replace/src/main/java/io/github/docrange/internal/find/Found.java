package io.github.docrange.internal.find;

import java.util.List;

/**
 * The result of a search, in text order.
 *
 * @param hits the matches
 * @param unclosed the openings of markers that have no end; each covers the opening only
 */
public record Found(List<Hit> hits, List<Hit> unclosed) {
    static final Found NOTHING = new Found(List.of(), List.of());
}
