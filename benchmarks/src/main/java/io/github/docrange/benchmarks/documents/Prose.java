package io.github.docrange.benchmarks.documents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Seeded text whose words are as unevenly frequent as a real language's. */
public final class Prose {
    private static final int WORDS = 8000;
    private final Random random = new Random(1);
    private final List<String> vocabulary = new ArrayList<>(List.of("the", "of", "and", "to", "in"));
    private final double[] cumulativeWeights;

    public Prose() {
        for (int i = 0; i < WORDS; i++) {
            StringBuilder word = new StringBuilder();
            for (int syllables = random.nextInt(2, 5); syllables > 0; syllables--) {
                word.append("bcdfghlmnprstvw".charAt(random.nextInt(15))).append("aeiou".charAt(random.nextInt(5)));
            }
            vocabulary.add(word.toString());
        }
        cumulativeWeights = new double[vocabulary.size()];
        Arrays.setAll(cumulativeWeights, i -> 1.0 / (i + 1));
        Arrays.parallelPrefix(cumulativeWeights, Double::sum);
    }

    /** Gives different words of eight letters, of which none can lie inside another word. */
    public List<String> terms(int count) {
        return vocabulary.stream()
                .filter(word -> word.length() == 8)
                .distinct()
                .limit(count)
                .toList();
    }

    /** Goes on with sentences that have the same vocabulary, and are otherwise unrelated to those of a new instance. */
    void startOtherText() {
        random.setSeed(3);
    }

    public String sentence(int words) {
        StringJoiner sentence = new StringJoiner(" ", "", ".");
        for (int i = 0; i < words; i++) {
            double weight = random.nextDouble(cumulativeWeights[cumulativeWeights.length - 1]);
            int found = Arrays.binarySearch(cumulativeWeights, weight);
            String word = vocabulary.get(found < 0 ? -found - 1 : found);
            sentence.add(i == 0 ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word);
        }
        return sentence.toString();
    }
}
