package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.wml.Marks;
import java.util.Arrays;

/** The words of a text as hashes, by which texts are found to be alike. Each character of a script without spaces is a word. */
final class Words {
    /** So many words in a row are taken as a sign that a passage may have moved. */
    private static final int PHRASE = 5;

    /** A text this many times as long as another is searched and not read through, since it may be tried against very many. */
    private static final int LOPSIDED = 16;

    /** The signs that are part of a word between two of its characters, and those that are so only between digits. */
    private static final String IN_WORDS = ".'’_";

    private static final String IN_NUMBERS = ",:/-\u00A0\u202F";

    private Words() {}

    /**
     * Gives where each word or other character starts in a text, and then where the last ends. An amount, a date, a clause's
     * number and a word with an apostrophe are each one word, since a change to a part of them is easily misread.
     */
    static int[] edges(String text) {
        int[] edges = Diff.edges(text);
        int count = 1;
        for (int k = 1; k < edges.length; k++) {
            if (k + 2 < edges.length && joins(text, edges[k - 1], edges[k], edges[k + 1])) {
                k++;
            } else {
                edges[count++] = edges[k];
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private static boolean joins(String text, int before, int sign, int after) {
        char character = text.charAt(sign);
        if (IN_WORDS.indexOf(character) >= 0) {
            return Diff.isOfWord(text.codePointAt(before)) && Diff.isOfWord(text.codePointAt(after));
        }
        return IN_NUMBERS.indexOf(character) >= 0
                && Character.isDigit(text.charAt(sign - 1))
                && Character.isDigit(text.charAt(after));
    }

    /** Folds the case of each character by itself, which keeps the length. */
    static String withoutCase(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        text.codePoints()
                .forEach(character -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(character))));
        return folded.toString();
    }

    /** Gives the words in their order, without regard to case. */
    static int[] of(String text) {
        int[] words = new int[text.length()];
        int count = 0;
        boolean inWord = false;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            boolean joins = character != ' ' && Diff.isOfWord(character);
            if (joins && inWord) {
                words[count - 1] = 31 * words[count - 1] + Character.toLowerCase(character);
            } else if (joins
                    || (character != ' ' && Character.isLetterOrDigit(character))
                    || character == Marks.OBJECT) {
                words[count++] = Character.toLowerCase(character);
            }
            inWord = joins;
        }
        return Arrays.copyOf(words, count);
    }

    /** Gives the words and the pairs of neighbours, sorted. */
    static int[] features(int[] words) {
        int[] features = Arrays.copyOf(words, Math.max(0, 2 * words.length - 1));
        for (int i = 1; i < words.length; i++) {
            features[words.length + i - 1] = words[i - 1] * 0x9E3779B1 + words[i] + 1;
        }
        Arrays.sort(features);
        return features;
    }

    /** Gives a hash for each few words in a row. */
    static long[] phrases(int[] words) {
        long[] phrases = new long[Math.max(0, words.length - PHRASE + 1)];
        for (int i = 0; i < phrases.length; i++) {
            for (int k = i; k < i + PHRASE; k++) {
                phrases[i] = (phrases[i] + words[k]) * 0x9E3779B97F4A7C15L;
            }
        }
        return phrases;
    }

    /** Counts the features that two sorted lists share. */
    static int common(int[] one, int[] other) {
        if (Math.max(one.length, other.length) / LOPSIDED > Math.min(one.length, other.length)) {
            return one.length < other.length ? commonBySearch(one, other) : commonBySearch(other, one);
        }
        int common = 0;
        for (int i = 0, j = 0; i < one.length && j < other.length; ) {
            int left = one[i];
            int right = other[j];
            common += left == right ? 1 : 0;
            i += left <= right ? 1 : 0;
            j += left >= right ? 1 : 0;
        }
        return common;
    }

    private static int commonBySearch(int[] few, int[] many) {
        int common = 0;
        int from = 0;
        for (int feature : few) {
            for (int to = many.length; from < to; ) {
                int middle = (from + to) >>> 1;
                if (many[middle] < feature) {
                    from = middle + 1;
                } else {
                    to = middle;
                }
            }
            if (from < many.length && many[from] == feature) {
                common++;
                from++;
            }
        }
        return common;
    }

    /** Gives the features of one sorted list that another lacks. */
    static int[] without(int[] all, int[] other) {
        int[] rest = new int[all.length];
        int count = 0;
        int j = 0;
        for (int feature : all) {
            while (j < other.length && other[j] < feature) {
                j++;
            }
            if (j < other.length && other[j] == feature) {
                j++;
            } else {
                rest[count++] = feature;
            }
        }
        return Arrays.copyOf(rest, count);
    }
}
