package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import java.text.Normalizer;
import java.util.function.UnaryOperator;

/** Passes every word through a function. Only the letters that differ are touched, so formatting stays. */
public final class RewriteWords {
    private RewriteWords() {}

    /** Gives the number of words read. */
    public static int run(Doc doc, UnaryOperator<String> function) {
        Matches words = doc.findRegex("[\\p{L}\\p{M}]+");
        words.rewrite(word -> function.apply(word.text()));
        return words.count();
    }

    /** The function that the command uses: it takes the accents off Latin letters. */
    public static String withoutAccents(String word) {
        String bare = Normalizer.normalize(word, Normalizer.Form.NFD).replaceAll("(?<=\\p{IsLatin})\\p{M}+", "");
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }
}
