package io.github.docrange.internal.find;

import org.jspecify.annotations.Nullable;

/**
 * A story's text, with what searches have learnt about it. Keep one for as long as the text stays the same, and only
 * the first search looks for optional hyphens and accents. It belongs to one thread.
 */
public final class SearchText {
    private final String text;
    private final @Nullable NormalizedText[] views = new NormalizedText[NormalizedText.Form.COUNT];

    /** Wraps a text, without reading it. */
    public SearchText(String text) {
        this.text = text;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    NormalizedText view(NormalizedText.Form form) {
        NormalizedText view = views[form.index()];
        if (view == null) {
            view = new NormalizedText(text, 0, text.length(), form);
            views[form.index()] = view;
        }
        return view;
    }
}
