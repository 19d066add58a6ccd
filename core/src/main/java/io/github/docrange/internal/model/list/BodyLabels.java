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
 * Counts the body's list items from its start to the furthest one that has been asked about. When an item comes, goes, moves
 * or changes its list or level, the count is taken back to there. Other edits leave it as it is.
 */
final class BodyLabels implements ParaListener {
    private record Item(int index, Para para, Numbering.Use use, Counter counter, Label label) {}

    private final TextStory body;
    private final Cache<Numbering> definitions;
    private final List<Item> items = new ArrayList<>();
    private final Map<Para, Item> byPara = new HashMap<>();
    private final Map<Integer, Counter> counters = new HashMap<>();

    /** The paragraphs that have changed since the last question, and may have joined or left a list. */
    private Set<Para> unchecked = new HashSet<>();

    BodyLabels(TextStory body, Dependency onDefinitions) {
        this.body = body;
        definitions = new Cache<>(onDefinitions);
        body.listenToParagraphs(this);
    }

    /** Gives the label of a paragraph of the body, which must be up to date. */
    @Nullable
    Label get(Para wanted) {
        Numbering numbering = definitions.get(() -> {
            keepFirst(0);
            return Numbering.of(body.document());
        });
        checkChanged(numbering);
        Para para = items.isEmpty() ? body.first() : last().para.next();
        for (; para != null && !byPara.containsKey(wanted); para = para.next()) {
            Numbering.Use use = Labels.use(numbering, para);
            if (use != null) {
                Counter counter = counters.computeIfAbsent(use.definition().list(), list -> new Counter());
                items.add(new Item(items.size(), para, use, counter, counter.next(use)));
                byPara.put(para, last());
            }
        }
        Item item = byPara.get(wanted);
        return item == null ? null : item.label;
    }

    @Override
    public void removed(Para para) {
        unchecked.remove(para);
        Item item = byPara.get(para);
        if (item != null) {
            keepFirst(item.index);
        }
    }

    @Override
    public void changed(Para para) {
        if (!items.isEmpty()) {
            unchecked.add(para);
        }
    }

    private void checkChanged(Numbering numbering) {
        if (unchecked.isEmpty()) {
            return;
        }
        for (Para para : unchecked) {
            Item item = byPara.get(para);
            Numbering.Use use = Labels.use(numbering, para);
            if (item != null && !item.use.equals(use)) {
                keepFirst(item.index);
            }
            while (item == null
                    && use != null
                    && !items.isEmpty()
                    && last().para.start() >= para.start()) {
                keepFirst(items.size() - 1);
            }
        }
        // Clearing a set costs by the largest size that it ever had.
        unchecked = new HashSet<>();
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
}
