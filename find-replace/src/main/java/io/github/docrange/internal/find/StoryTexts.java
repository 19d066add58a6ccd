package io.github.docrange.internal.find;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What searches have learnt about a document's stories, kept for as long as it holds. */
final class StoryTexts {
    private static final long CHUNK = Node.bitsFor("altChunk");

    /** One story. */
    static final class Entry {
        final TextStory story;
        private @Nullable SearchText text;
        private @Nullable Node chunk;
        private long lookedForChunk = -1;

        private Entry(TextStory story) {
            this.story = story;
        }

        @SuppressWarnings("ReferenceEquality") // A story gives the very same string until it changes.
        SearchText text() {
            String now = story.text();
            if (text == null || text.text() != now) {
                text = new SearchText(now);
            }
            return text;
        }

        /** Tells whether the story holds content in a foreign format, which is no part of its text. */
        boolean hasChunk() {
            if (!story.root().mayHold(CHUNK)) {
                return false;
            }
            long version = story.part().tree().version();
            if (lookedForChunk != version && (chunk == null || !chunk.isIn(story.root()))) {
                chunk = story.root().descendants("altChunk").stream()
                        .findFirst()
                        .orElse(null);
                lookedForChunk = version;
            }
            return chunk != null;
        }
    }

    private final Document document;
    private Map<TextStory, Entry> entries = new HashMap<>();
    private List<Entry> all = List.of();
    private long version = -1;

    StoryTexts(Document document) {
        this.document = document;
    }

    Entry of(TextStory story) {
        return entries.computeIfAbsent(story, Entry::new);
    }

    /** Lists every story, and forgets those that have gone. */
    List<Entry> all() {
        if (version != document.journal().version()) {
            all = document.stories().all().stream().map(this::of).toList();
            entries = new HashMap<>();
            all.forEach(entry -> entries.put(entry.story, entry));
            version = document.journal().version();
        }
        return all;
    }
}
