package io.github.docrange.internal.assembly;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.opc.Packing;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Snapshot;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Makes documents of stretches of a body. It reads the source once, and builds each part from a {@link Skeleton} and what
 * the part's own content names. So a part costs by its own size, and cannot hold anything of the rest by oversight.
 */
public final class Splitter {
    /** The splitter of a document's present state, kept for a loop that takes one range after another. */
    private record Kept(SoftReference<Splitter> splitter) {}

    /** A copy of the user's document, which may be unfolded freely. */
    private final Document source;

    private final Snapshot skeleton;
    private final DividedAnchors anchors;
    private final DividedFields fields;
    private final SplitSections sections;
    private final Annotations annotations;
    private final SplitLists lists;
    private final SplitControls controls;
    private final LeftReferences references;

    private Splitter(Snapshot snapshot) {
        source = snapshot.open();
        Bodies.merge(source);
        // A header is copied with all its relationships, so it must have none to a picture that was deleted.
        source.stories().parts().stream()
                .filter(part -> part != source.parts().main())
                .forEach(Packing::dropAllUnnamed);
        Document bare = snapshot.open();
        Bodies.merge(bare);
        anchors = new DividedAnchors(source);
        fields = new DividedFields(source.body());
        sections = new SplitSections(source);
        annotations = new Annotations(source, bare);
        lists = new SplitLists(source, bare);
        controls = new SplitControls(source, bare);
        references = new LeftReferences(source);
        Skeleton.strip(bare);
        skeleton = bare.snapshot();
    }

    /** Makes a document of a span of the body. Its features have yet to be connected. */
    public static Document extract(Span span) {
        Document document = requireBody(span, "make a document of");
        document.finishAll();
        Cache<Kept> cache = document.cache(Kept.class, Dependency::onDocument);
        Kept kept = cache.ifCurrent();
        Splitter splitter = kept == null ? null : kept.splitter.get();
        if (splitter == null) {
            Splitter fresh = new Splitter(document.snapshot());
            cache.read(() -> new Kept(new SoftReference<>(fresh)));
            splitter = fresh;
        }
        return splitter.part(Stretch.of(span));
    }

    /** Cuts the body before each of some spans, in any order. No part is empty, unless the whole body is. */
    public static List<Document> split(Document document, List<Span> spans) {
        spans.forEach(span -> requireBody(span, "split before"));
        Splitter splitter = new Splitter(document.snapshot());
        Set<Integer> ends = new TreeSet<>();
        spans.forEach(span -> ends.add(span.start()));
        ends.remove(0);
        ends.add(document.body().length());
        List<Document> parts = new ArrayList<>();
        int from = 0;
        for (int to : EditProgress.of(document, ends)) {
            parts.add(splitter.part(new Stretch(from, to)));
            from = to;
        }
        return parts;
    }

    private static Document requireBody(Span span, String action) {
        TextStory story = span.story();
        if (story != story.document().body()) {
            throw new DocException("Cannot " + action + " " + story.place(span.start(), span.end())
                    + ": only the body can be cut. To find ranges in it alone, search doc.body().");
        }
        return story.document();
    }

    private Document part(Stretch stretch) {
        TextStory body = source.body();
        boolean hasContent = !stretch.isEmpty() || body.length() == 0;
        BodySlice slice = new BodySlice(
                hasContent && stretch.start() > 0 ? Cut.at(body, stretch.start()) : null,
                hasContent && stretch.end() < body.length() ? Cut.at(body, stretch.end()) : null);
        SplitPart part = new SplitPart(source, skeleton.open(), stretch, slice);
        part.document.atomically(() -> {
            if (hasContent) {
                slice.copyContent(body.root().ensure("body"), part.body);
            }
            if (!slice.paragraphs.isEmpty()) {
                fields.complete(part);
                anchors.complete(part);
            } else if (part.body.first() == null) {
                part.body.append(Node.of("p"));
            }
            fill(part);
        });
        Packing.removeUnreachable(part.document.parts());
        return part.document;
    }

    /** Gives a part that has its text all that the text needs. Each step sees the stories that the earlier ones have added. */
    private void fill(SplitPart part) {
        sections.complete(part);
        new Relocation(source.parts().main(), part.document.parts().main()).apply(part.body, false);
        annotations.copyInto(part);
        anchors.dropHalvesOfMoves(part);
        lists.copyInto(part);
        controls.copyInto(part);
        part.repeatingIds.forEach(node -> FreshIds.give(part.document, node));
        lists.keepLabels(part);
        Annotations.keepNumbers(part);
        references.report(part);
    }
}
