package io.github.docrange.internal.find;

import java.util.HashMap;
import java.util.Map;

/**
 * A story's text, with what searches have learnt about it. Keep one for as long as the text stays the same, and only
 * the first search looks for optional hyphens and accents. It belongs to one thread.
 */
public final class SearchText {
    private final String text;
    private final Map<View.Form, View> views = new HashMap<>();

    /** Wraps a text, without reading it. */
    public SearchText(String text) {
        this.text = text;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    View view(View.Form form) {
        return views.computeIfAbsent(form, f -> new View(text, 0, text.length(), f));
    }
}
