package io.github.docrange.benchmarks.peers;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Replaces text that may be split over runs. The replacement goes into the run where the match starts. */
public final class SplitText {
    private SplitText() {}

    /** Replaces in the texts of one paragraph, and sets only those that change. */
    public static <T> void replace(
            List<T> pieces, Function<T, String> getter, BiConsumer<T, String> setter, String old, String replacement) {
        String[] texts = new String[pieces.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = getter.apply(pieces.get(i));
        }
        String whole = String.join("", texts);
        int match = whole.indexOf(old);
        int done = 0;
        int start = 0;
        for (int i = 0; i < texts.length && (match >= 0 || done > start); i++) {
            int end = start + texts[i].length();
            if (done > start || (match >= 0 && match < end)) {
                StringBuilder changed = new StringBuilder();
                done = Math.max(done, start);
                for (; match >= 0 && match < end; match = whole.indexOf(old, done)) {
                    changed.append(whole, done, match).append(replacement);
                    done = match + old.length();
                }
                setter.accept(
                        pieces.get(i),
                        changed.append(whole, Math.min(done, end), end).toString());
            }
            start = end;
        }
    }
}
