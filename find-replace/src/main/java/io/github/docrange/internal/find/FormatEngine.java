package io.github.docrange.internal.find;

/**
 * The engine for a search by formatting alone. The caller passes it only text that has the formatting, so it matches
 * all of that text, one paragraph at a time unless the query goes across paragraphs.
 */
record FormatEngine(Rules rules) implements Engine {
    @Override
    public NormalizedText.Form form() {
        return new NormalizedText.Form(false, false, false);
    }

    @Override
    public void search(SearchRun search) {
        int start = search.from;
        for (int at = start; at < search.to; at++) {
            char c = search.text.charAt(at);
            if (c == Chars.CELL_END || (c == Chars.PARAGRAPH && !rules.acrossParagraphs) || at + 1 == search.to) {
                int end = c == Chars.CELL_END ? at : at + 1;
                boolean fits = start < end
                        && rules.mayStart(search.text, start)
                        && (c == Chars.PARAGRAPH || rules.mayEndWord(search.text, end));
                if (fits && !search.add(new Hit(start, end))) {
                    return;
                }
                start = at + 1;
            }
        }
    }
}
