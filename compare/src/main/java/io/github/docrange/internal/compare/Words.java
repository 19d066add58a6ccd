package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Diff;
import io.github.docrange.internal.wml.Marks;
import java.util.Arrays;

/** The words of a text as hashes, by which texts are found to be alike. Each character of a script without spaces is a word. */
final class Words {
    /** So many words in a row are taken as a sign that a passage may have moved. */
    private static final int PHRASE = 5;

    private Words() {}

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
