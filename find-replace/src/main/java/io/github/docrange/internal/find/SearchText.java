package io.github.docrange.internal.find;

import org.jspecify.annotations.Nullable;

/**
 * A story's text with a cache of its normalized forms. Keep one for as long as the text stays the same, so that only
 * the first search has to normalize it. It belongs to one thread.
 */
public final class SearchText {
    private final String text;
    private final @Nullable NormalizedText[] byForm = new NormalizedText[NormalizedText.Form.COUNT];

    /** Wraps a text, without reading it. */
    public SearchText(String text) {
        this.text = text;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    NormalizedText view(NormalizedText.Form form) {
        NormalizedText normalized = byForm[form.index()];
        if (normalized == null) {
            normalized = new NormalizedText(text, 0, text.length(), form);
            byForm[form.index()] = normalized;
        }
        return normalized;
    }
}
