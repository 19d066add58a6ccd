package io.github.docrange.robust;

import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a saved file holds, whatever its ids and run borders. It is read with the JDK's XML classes alone, so that it can judge
 * the library.
 *
 * @param stories the stories that the body leads to, in the order in which it does
 * @param items the things that the laws count
 * @param text all text and structure in the tests' notation, with each note, comment, header and text box at its anchor
 * @param formatting the same, with all properties and revision marks
 * @param data the text of the custom XML that controls can be bound to
 */
record Census(List<StoryText> stories, List<Item> items, String text, String formatting, String data) {
    /** What is counted, with the words by which a diagnostic names it. */
    enum Kind {
        SECTION("section"),
        HEADER("header|footer|section"),
        NOTE("note"),
        COMMENT("comment"),
        BOOKMARK("bookmark"),
        FIELD("field"),
        LINK("link"),
        CONTROL("control"),
        PICTURE("picture|drawing|shape"),
        REVISION("revision|tracked change|changes? (of|by)|author");

        private final Pattern words;

        Kind(String words) {
            this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        }

        boolean isNamedIn(List<String> diagnostics) {
            return diagnostics.stream().anyMatch(words.asPredicate());
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A story's text as docs/text-model.md defines it, so that a range's positions apply to it. */
    static final class StoryText {
        final StringBuilder text = new StringBuilder();

        /** The note, comment, header or drawing that holds the story. The body has none. */
        final @Nullable Item holder;

        StoryText(@Nullable Item holder) {
            this.holder = holder;
        }
    }

    /** One counted thing. A revision is counted for each character, paragraph mark, row or set of properties that it covers. */
    static final class Item {
        final StoryText story;
        final int start;

        /** Whether it lies in a tracked insertion, deletion or move. For a comment, it is enough that its mark does. */
        boolean pending;

        Kind kind;

        /** What it is known by from one file to the next, such as a bookmark's name or a field's code. */
        String name;

        /** What else two files must agree in, such as a control's binding. */
        String detail = "";

        int end;

        Item(Kind kind, String name, StoryText story, boolean pending) {
            this.kind = kind;
            this.name = name;
            this.story = story;
            this.pending = pending;
            start = story.text.length();
            end = start;
        }

        String text() {
            return story.text.substring(start, end);
        }

        @Override
        public String toString() {
            return kind + " " + name + detail + " at " + start + " on \"" + Mismatch.visible(text()) + "\"";
        }
    }

    static Census of(byte[] file) {
        return new CensusReader(Saved.of(file)).read();
    }

    List<Item> items(Kind kind) {
        return items.stream().filter(item -> item.kind == kind).toList();
    }

    /** Lists the items of {@code wanted} for which this census has none of the same kind and name. */
    List<Item> lacking(List<Item> wanted) {
        Map<String, Integer> counts = new HashMap<>();
        items.forEach(item -> counts.merge(item.kind + item.name, 1, Integer::sum));
        List<Item> lacking = new ArrayList<>();
        for (Item item : wanted) {
            if (counts.merge(item.kind + item.name, -1, Integer::sum) < 0) {
                lacking.add(item);
            }
        }
        return lacking;
    }
}
