package io.github.docrange.internal.find;

/** Finds whatever it is shown, a paragraph at a time unless the query goes across them. It serves a search by formatting alone. */
record FormatEngine(Rules rules) implements Engine {
    @Override
    public NormalizedText.Form form() {
        return new NormalizedText.Form(false, false, false);
    }

    @Override
    public void search(SearchRun scan) {
        int start = scan.from;
        for (int at = start; at < scan.to; at++) {
            char c = scan.text.charAt(at);
            if (c == Chars.CELL_END || (c == Chars.PARAGRAPH && !rules.acrossParagraphs) || at + 1 == scan.to) {
                int end = c == Chars.CELL_END ? at : at + 1;
                boolean fits = start < end
                        && rules.mayStart(scan.text, start)
                        && (c == Chars.PARAGRAPH || rules.mayEndWord(scan.text, end));
                if (fits && !scan.add(new Hit(start, end))) {
                    return;
                }
                start = at + 1;
            }
        }
    }
}
