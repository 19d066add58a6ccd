package io.github.docrange.internal.find;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A stretch of a story as the engines see it, with the way back to the story's offsets. Optional hyphens are dropped
 * and accents are composed. Most text needs neither, and then the view of a whole story is the story's own string.
 */
final class NormalizedText {
    /**
     * What a view does to the text.
     *
     * @param dropHyphens whether optional hyphens go
     * @param compose whether characters take their composed form (NFC)
     * @param dropDiacritics whether the accents that are left after composing go
     */
    record Form(boolean dropHyphens, boolean compose, boolean dropDiacritics) {
        static final int COUNT = 8;

        int index() {
            return (dropHyphens ? 4 : 0) + (compose ? 2 : 0) + (dropDiacritics ? 1 : 0);
        }

        String apply(String text) {
            return new NormalizedText(text, 0, text.length(), this).text;
        }
    }

    // The fields of a change: a stretch of the source, and what stands for it in the view.
    private static final int VIEW_START = 0;
    private static final int VIEW_END = 1;
    private static final int SOURCE_START = 2;
    private static final int SOURCE_END = 3;
    private static final int FIELDS = 4;

    final String text;
    private final int sourceStart;
    private int[] changes = {};
    private int used;

    NormalizedText(CharSequence source, int sourceStart, int sourceEnd, Form form) {
        this.sourceStart = sourceStart;
        this.text = rewrite(source.subSequence(sourceStart, sourceEnd).toString(), form);
    }

    private String rewrite(String raw, Form form) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int at = nextSuspect(raw, 0, form);
        while (at < raw.length()) {
            int start = at;
            int end = at + 1;
            String replacement = "";
            if (raw.charAt(at) != Chars.OPTIONAL_HYPHEN) {
                while (start > copied && joinsPrevious(raw, start)) {
                    start--;
                }
                while (end < raw.length() && joinsPrevious(raw, end)) {
                    end++;
                }
                replacement = compose(raw.substring(start, end), form);
            }
            at = nextSuspect(raw, end, form);
            // Marks at the end that stay as they are can still be matched by themselves.
            int length = replacement.length();
            while (length > 1 && end - start > 1 && replacement.charAt(length - 1) == raw.charAt(end - 1)) {
                length--;
                end--;
            }
            if (length != end - start || !raw.regionMatches(start, replacement, 0, length)) {
                out.append(raw, copied, start);
                addChange(out.length(), out.length() + length, start, end);
                out.append(replacement, 0, length);
                copied = end;
            }
        }
        return used == 0 ? raw : out.append(raw, copied, raw.length()).toString();
    }

    private static boolean joinsPrevious(String raw, int at) {
        return Chars.splitsPair(raw, at) || (raw.charAt(at - 1) >= ' ' && Chars.isMark(raw.codePointAt(at)));
    }

    /** Finds the next character that the form may change, or the end. */
    private static int nextSuspect(String raw, int from, Form form) {
        if (!form.compose()) {
            int hyphen = form.dropHyphens() ? raw.indexOf(Chars.OPTIONAL_HYPHEN, from) : -1;
            return hyphen < 0 ? raw.length() : hyphen;
        }
        for (int i = from; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c >= Chars.FIRST_MARK ? isUnstable(c) : (c == Chars.OPTIONAL_HYPHEN && form.dropHyphens())) {
                return i;
            }
        }
        return raw.length();
    }

    /** Quotes and dashes are all that most Western text has above Latin, and they need no table. */
    private static boolean isUnstable(char c) {
        return (c < 0x2010 || c > 0x205F) && Unstable.CHARS.get(c);
    }

    private static String compose(String character, Form form) {
        String composed = Normalizer.normalize(character, Normalizer.Form.NFC);
        if (!form.dropDiacritics()) {
            // Vowel points that would only change places stay, so that each can be found where it is.
            boolean reordered = composed.length() == character.length()
                    && composed.charAt(0) == character.charAt(0)
                    && !Chars.isAccent(composed.charAt(composed.length() - 1));
            return reordered ? character : composed;
        }
        StringBuilder bare = new StringBuilder().append(composed.charAt(0));
        composed.chars().skip(1).filter(c -> !Chars.isDiacritic(c)).forEach(c -> bare.append((char) c));
        return bare.toString();
    }

    private void addChange(int viewStart, int viewEnd, int start, int end) {
        if (used == changes.length) {
            changes = Arrays.copyOf(changes, Math.max(4 * FIELDS, 2 * used));
        }
        changes[used + VIEW_START] = viewStart;
        changes[used + VIEW_END] = viewEnd;
        changes[used + SOURCE_START] = start;
        changes[used + SOURCE_END] = end;
        used += FIELDS;
    }

    /** Maps a story offset into the view. One inside a changed character goes to its end, or else to its start. */
    int toView(int offset, boolean roundUp) {
        int at = offset - sourceStart;
        int next = firstChangeAbove(SOURCE_END, at);
        if (next < used && changes[next + SOURCE_START] < at) {
            return changes[next + (roundUp ? VIEW_END : VIEW_START)];
        }
        return next == 0 ? at : at - changes[next - FIELDS + SOURCE_END] + changes[next - FIELDS + VIEW_END];
    }

    /** Tells whether a place in the view lies inside a changed character, and so has none in the story. */
    boolean cutsChange(int at) {
        int next = firstChangeAbove(VIEW_END, at);
        return next < used && changes[next + VIEW_START] < at;
    }

    /** Maps a hit back to the story. Optional hyphens at its edges stay outside, and move no hit past a limit. */
    Hit toSource(Hit hit, int limit) {
        if (used == 0 && sourceStart == 0) {
            return hit;
        }
        int start = Math.min(startInSource(hit.start()), limit);
        int end = hit.end() == hit.start() ? start : endInSource(hit.end());
        int[] groups = hit.groupCount() == 0 ? Hit.NO_GROUPS : new int[2 * hit.groupCount()];
        for (int group = 1; group <= hit.groupCount(); group++) {
            int from = hit.start(group);
            int to = hit.end(group);
            if (to >= 0 || from < to) {
                boolean empty = from == to;
                from = empty && to == hit.end() ? end : startInSource(from);
                to = empty ? from : endInSource(to);
            }
            groups[2 * group - 2] = from;
            groups[2 * group - 1] = to;
        }
        return new Hit(start, end, groups, hit.term());
    }

    int startInSource(int at) {
        int next = firstChangeAbove(VIEW_END, at);
        if (next < used && changes[next + VIEW_START] < at) {
            return sourceStart + changes[next + SOURCE_START];
        }
        int shift = next == 0 ? 0 : changes[next - FIELDS + SOURCE_END] - changes[next - FIELDS + VIEW_END];
        return sourceStart + at + shift;
    }

    private int endInSource(int at) {
        int next = firstChangeAbove(VIEW_END, at - 1);
        boolean afterChange = next < used && changes[next + VIEW_START] < at;
        return afterChange ? sourceStart + changes[next + SOURCE_END] : startInSource(at - 1) + 1;
    }

    private int firstChangeAbove(int field, int value) {
        int low = 0;
        int high = used / FIELDS;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (changes[middle * FIELDS + field] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low * FIELDS;
    }

    /** The UTF-16 units that composing can change, worked out when the first one above Latin is met. */
    private static final class Unstable {
        static final BitSet CHARS = table();

        private static BitSet table() {
            BitSet unstable = new BitSet();
            for (int c = Chars.FIRST_MARK; c <= Character.MAX_VALUE; c++) {
                boolean mayHaveTwin = c < 0x1000 || (c >= 0x1F00 && c < 0x2330) || (c >= 0xF900 && c < 0xFB50);
                if (Chars.isMark(c) || Character.isHighSurrogate((char) c) || (mayHaveTwin && hasTwin(c))) {
                    unstable.set(c);
                }
            }
            return unstable;
        }

        /** Twins in ASCII, as K is of the Kelvin sign, do not count: a search for ASCII composes nothing. */
        private static boolean hasTwin(int c) {
            char composed = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFC)
                    .charAt(0);
            return composed != c && composed >= 0x80;
        }
    }
}
