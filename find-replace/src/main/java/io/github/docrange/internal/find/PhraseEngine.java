package io.github.docrange.internal.find;

/** Finds literal text, or a marker that has no star. */
record PhraseEngine(Phrase phrase, Rules rules, NormalizedText.Form form) implements Engine {
    @Override
    public void search(SearchRun scan) {
        int at = phrase.candidate(scan, scan.from);
        while (at >= 0) {
            int end = phrase.matchAt(scan, at);
            boolean found = end >= 0 && rules.mayStart(scan.text, at) && rules.mayEnd(scan.text, end);
            if (found && !scan.add(new Hit(at, end))) {
                return;
            }
            at = phrase.candidate(scan, found ? end : at + 1);
        }
    }
}
