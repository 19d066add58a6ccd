package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Range;

/** Puts a comment on each long sentence of the body. */
public final class LongSentences {
    private LongSentences() {}

    /** Gives the number of sentences with more words than the limit. */
    public static int run(Doc doc, int limit, String author) {
        int count = 0;
        for (Range sentence : doc.body().sentences()) {
            int words = sentence.wordCount();
            if (words > limit) {
                doc.comments().add(sentence.trim(), "This sentence has " + words + " words.", author);
                count++;
            }
        }
        return count;
    }
}
