package io.github.docrange.internal.model.list;

import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ParaListener;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the list items of the stories through which lists run on, from the start to the furthest item that has been asked about.
 * When an item comes, goes, moves or changes its list or level, the count is taken back to there. Other edits leave it as it is.
 */
final class RunningLabels {
    private record Item(int index, int story, Para para, Numbering.Use use, Counter counter, Label label) {}

    private final Cache<Numbering> definitions;
    private final List<Item> items = new ArrayList<>();
    private final Map<Para, Item> byPara = new HashMap<>();
    private final Map<Integer, Counter> counters = new HashMap<>();
    private final Set<TextStory> heard = new HashSet<>();
    private final Map<TextStory, Integer> storyIndexes = new HashMap<>();
    private List<TextStory> stories = List.of();

    /** The paragraphs that have changed since the last question, and may have joined or left a list, with their stories. */
    private Map<Para, TextStory> unchecked = new HashMap<>();

    RunningLabels(Dependency onDefinitions) {
        definitions = new Cache<>(onDefinitions);
    }

    /** Says which stories are counted, in order. They must be up to date whenever a label is asked for. */
    void runThrough(List<TextStory> present) {
        if (present.equals(stories)) {
            return;
        }
        keepFirst(0);
        stories = present;
        storyIndexes.clear();
        for (TextStory story : stories) {
            storyIndexes.put(story, storyIndexes.size());
            if (heard.add(story)) {
                story.listenToParagraphs(new Listener(story));
            }
        }
    }

    /** Gives the label of a paragraph, or null if it is in no list or its story is not counted. */
    @Nullable
    Label get(TextStory story, Para wanted) {
        Numbering numbering = definitions.get(() -> {
            keepFirst(0);
            return Numbering.of(story.document());
        });
        checkChanged(numbering);
        int end = storyIndexes.getOrDefault(story, -1);
        for (int at = items.isEmpty() ? 0 : last().story; at <= end; at++) {
            Para para = items.isEmpty() || last().story < at
                    ? stories.get(at).first()
                    : last().para.next();
            for (; para != null && !byPara.containsKey(wanted); para = para.next()) {
                Numbering.Use use = Labels.use(numbering, para);
                if (use != null) {
                    Counter counter = counters.computeIfAbsent(use.definition().list(), list -> new Counter());
                    items.add(new Item(items.size(), at, para, use, counter, counter.next(use)));
                    byPara.put(para, last());
                }
            }
        }
        Item item = byPara.get(wanted);
        return item == null ? null : item.label;
    }

    private void checkChanged(Numbering numbering) {
        if (unchecked.isEmpty()) {
            return;
        }
        unchecked.forEach((para, story) -> {
            Integer at = storyIndexes.get(story);
            Item item = byPara.get(para);
            Numbering.Use use = Labels.use(numbering, para);
            if (item != null && !item.use.equals(use)) {
                keepFirst(item.index);
            }
            while (item == null && use != null && at != null && hasCountedAsFarAs(at, para)) {
                keepFirst(items.size() - 1);
            }
        });
        // Clearing a map costs by the largest size that it ever had.
        unchecked = new HashMap<>();
    }

    private boolean hasCountedAsFarAs(int story, Para para) {
        return !items.isEmpty() && (last().story == story ? last().para.start() >= para.start() : last().story > story);
    }

    private void keepFirst(int count) {
        while (items.size() > count) {
            Item item = items.remove(items.size() - 1);
            byPara.remove(item.para);
            item.counter.undo();
        }
    }

    private Item last() {
        return items.get(items.size() - 1);
    }

    private final class Listener implements ParaListener {
        private final TextStory story;

        Listener(TextStory story) {
            this.story = story;
        }

        @Override
        public void removed(Para para) {
            unchecked.remove(para, story);
            Item item = byPara.get(para);
            if (item != null) {
                keepFirst(item.index);
            }
        }

        @Override
        public void changed(Para para) {
            if (!items.isEmpty()) {
                unchecked.put(para, story);
            }
        }
    }
}
