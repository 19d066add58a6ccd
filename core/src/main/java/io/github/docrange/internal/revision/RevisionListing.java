package io.github.docrange.internal.revision;

import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists the changes that a reader sees. The stories are scanned again after an edit, but not after a decision. */
public final class RevisionListing {
    /** A site with its stretch of the text, and the start of the paragraph that it lies in. */
    record Placed(RevisionSite site, int start, int end, int paragraphStart) {
        boolean isIn(int from, int to) {
            if (start < end) {
                return from == to ? start < from && from < end : start < to && from < end;
            }
            return from <= start && start <= to && (paragraphStart < to || from == to);
        }
    }

    private final Document document;
    private final Cache<Map<TextStory, List<RevisedPassage>>> passages;

    private RevisionListing(Document document) {
        this.document = document;
        passages = new Cache<>(Dependency.onDocument(document));
    }

    /** Lists the changes of all stories. */
    public static List<TrackedChange> all(Document document) {
        List<TrackedChange> changes = new ArrayList<>();
        Map<TextStory, List<RevisedPassage>> passages = of(document).passages();
        passages.keySet().removeIf(story -> !story.isAlive());
        for (List<RevisedPassage> ofStory : passages.values()) {
            for (RevisedPassage passage : ofStory) {
                changes.addAll(passage.changes());
            }
            ofStory.removeIf(RevisedPassage::isDecided);
        }
        return changes;
    }

    /** Lists the changes that reach into each of some spans, without their markup that lies wholly outside. */
    public static List<TrackedChange> in(Document document, List<Span> spans) {
        if (spans.isEmpty()) {
            return all(document);
        }
        TextStory story = spans.get(0).story();
        if (!story.isAlive() || spans.stream().anyMatch(span -> span.story() != story)) {
            return List.of();
        }
        List<TrackedChange> inside = new ArrayList<>();
        for (TrackedChange change : of(document).near(spans.get(0))) {
            List<Placed> places = RevisedPassage.place(
                    story, change.places.stream().map(Placed::site).toList());
            spans.forEach(span -> places.removeIf(place -> !place.isIn(span.start(), span.end())));
            if (!places.isEmpty()) {
                inside.add(places.size() == change.places.size() ? change : new TrackedChange(places));
            }
        }
        return inside;
    }

    /** Runs a decision. It only takes markup away, which each passage sees for itself. */
    static void keepThrough(Document document, Runnable decision) {
        // While edits are tracked, a bound control that follows the decision may gain markup.
        if (document.isTracking()) {
            decision.run();
        } else {
            of(document).passages.keepThrough(decision);
        }
    }

    private static RevisionListing of(Document document) {
        return document.service(RevisionListing.class, RevisionListing::new);
    }

    /** Lists the changes that touch a span, and perhaps some more. */
    private List<TrackedChange> near(Span span) {
        List<RevisedPassage> ofStory = passages().getOrDefault(span.story(), List.of());
        int low = 0;
        for (int high = ofStory.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ofStory.get(middle).extent().end() < span.start()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<TrackedChange> near = new ArrayList<>();
        for (int i = low; i < ofStory.size() && ofStory.get(i).extent().start() <= span.end(); i++) {
            for (TrackedChange change : ofStory.get(i).changes()) {
                if (change.span().start() <= span.end()
                        && span.start() <= change.span().end()) {
                    near.add(change);
                }
            }
        }
        return near;
    }

    private Map<TextStory, List<RevisedPassage>> passages() {
        return passages.get(() -> {
            Map<TextStory, List<RevisionSite>> sites = new LinkedHashMap<>();
            for (RevisionSite site : RevisionScan.of(document)) {
                if (site.form != Form.MARKER) {
                    sites.computeIfAbsent(site.story, story -> new ArrayList<>())
                            .add(site);
                }
            }
            Map<TextStory, List<RevisedPassage>> byStory = new LinkedHashMap<>();
            sites.forEach((story, own) -> byStory.put(story, RevisedPassage.of(story, own)));
            return byStory;
        });
    }
}
