package io.github.docrange.internal.field;

import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ParaListener;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the SEQ fields of the body and its text boxes, paragraph by paragraph. It outlasts edits. */
final class SequenceFields {
    /** A field, with the position in the body where it or its text box stands. */
    record Placed(FieldSite site, int position) {
        String name() {
            return Sequences.key(site.words().argument(0));
        }

        /** Tells whether its number depends on the fields before it, as all do that do not restart the count. */
        boolean countsOn() {
            return !site.words().has("r");
        }
    }

    private static final long FIELDS = Node.bitsFor("fldChar", "fldSimple");
    private static final long BOXES = Node.bitsFor("txbxContent");

    private final Document document;
    private final TextStory body;
    private final ChangedParagraphs changed;
    private final Set<TextStory> watchedBoxes = new HashSet<>();
    private final Set<TextStory> changedBoxes = new LinkedHashSet<>();

    /** For each name that was asked about, a paragraph after which no field of the sequence counts on. */
    private final Map<String, Para> bounds = new HashMap<>();

    SequenceFields(Document document) {
        this.document = document;
        body = document.body();
        changed = new ChangedParagraphs(body);
        body.listenToParagraphs(new ParaListener() {
            @Override
            public void removed(Para para) {
                bounds.values().removeIf(bound -> bound == para);
            }

            @Override
            public void changed(Para para) {}
        });
    }

    /** Lists the fields of a paragraph of the body, and of the text boxes in it, in reading order. */
    List<Placed> in(Para para) {
        List<Placed> found = new ArrayList<>(0);
        for (FieldSite site : para.node().mayHold(FIELDS) ? FieldScan.read(body, para, para) : List.<FieldSite>of()) {
            if (site.para() == para && site.type().equals("SEQ")) {
                found.add(new Placed(site, site.start()));
            }
        }
        if (para.node().mayHold(BOXES)) {
            NodePositions positions = new NodePositions(body);
            for (Node root : para.node().descendants("txbxContent")) {
                TextStory box = watched(document.stories().of(body.part(), root));
                for (FieldSite site : FieldScan.read(box, box.first(), box.last())) {
                    if (site.type().equals("SEQ") && !RevisionMarkup.isDeleted(root)) {
                        found.add(new Placed(site, positions.start(root)));
                    }
                }
            }
            found.sort(Comparator.comparingInt(Placed::position));
        }
        return found;
    }

    /** Lists the paragraphs of the body whose text boxes have changed since the last call. The body does not hear of that. */
    List<Para> takeHoldersOfChangedBoxes() {
        document.updateStories();
        List<Para> holders = new ArrayList<>(0);
        for (TextStory box : List.copyOf(changedBoxes)) {
            changedBoxes.remove(box);
            Para holder = body.paraOf(box.root());
            if (holder != null) {
                holders.add(holder);
                changed.changed(holder);
            }
        }
        return holders;
    }

    /** Tells whether a field of a sequence counts on after a paragraph. Asked in order, it reads each paragraph about once. */
    boolean hasAfter(String name, Para para) {
        for (Para other : changed.take()) {
            for (Placed field : bounds.isEmpty() ? List.<Placed>of() : in(other)) {
                bounds.computeIfPresent(
                        field.name(),
                        (key, bound) -> field.countsOn() && other.start() >= bound.start() ? other : bound);
            }
        }
        Para at = bounds.containsKey(name) ? bounds.get(name) : body.last();
        for (; at != null && at != para && at.start() >= para.start(); at = at.previous()) {
            if (in(at).stream()
                    .anyMatch(field -> field.countsOn() && field.name().equals(name))) {
                bounds.put(name, at);
                return true;
            }
        }
        bounds.put(name, para);
        return false;
    }

    private TextStory watched(TextStory box) {
        if (watchedBoxes.add(box)) {
            box.listenToParagraphs(new ParaListener() {
                @Override
                public void removed(Para para) {
                    changedBoxes.add(box);
                }

                @Override
                public void changed(Para para) {
                    changedBoxes.add(box);
                }
            });
        }
        return box;
    }
}
