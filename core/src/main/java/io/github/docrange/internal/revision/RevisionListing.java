package io.github.docrange.internal.revision;

import io.github.docrange.internal.story.BlockWindow;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Lists the changes that a reader sees. For the changes in a span, only the paragraphs around it are scanned. For all changes,
 * the stories are scanned again after an edit, but not after a decision.
 */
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

    /** The changes that a scan of one window found. */
    private record InWindow(BlockWindow window, List<TrackedChange> changes) {}

    /** How many paragraphs before a span are read, at most, to learn which of two changes in it began first. */
    private static final int FURTHEST_BACK = 64;

    private final Document document;
    private final Cache<AllChanges> all;
    private final Cache<InWindow> lastWindow;

    private RevisionListing(Document document) {
        this.document = document;
        all = new Cache<>(Dependency.onDocument(document));
        lastWindow = new Cache<>(Dependency.onDocument(document));
    }

    /** Lists the changes of all stories. Nothing is copied, so the list must not be kept across an edit or a decision. */
    public static List<TrackedChange> all(Document document) {
        return of(document).all();
    }

    /** Lists one author's changes, as {@link #all} does everyone's. */
    public static List<TrackedChange> by(Document document, String author) {
        return of(document).all().by(author);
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

    /** Gives the sites of some changes with all that must be decided along with them, in document order. */
    static List<RevisionSite> sitesToDecide(Document document, List<TrackedChange> changes, boolean accept) {
        Set<RevisionSite> chosen = withTies(changes.stream()
                .flatMap(change -> change.places.stream())
                .map(Placed::site)
                .toList());
        if (chosen.stream().anyMatch(site -> site.mayHaveOtherTies && site.isPending())) {
            AllChanges whole = of(document).all();
            chosen = withTies(
                    chosen.stream().map(whole::sameAs).filter(Objects::nonNull).toList());
        }
        for (RevisionSite site : List.copyOf(chosen)) {
            chosen.addAll(site.goes(accept) ? site.dependents : List.of());
        }
        return chosen.stream()
                .sorted(Comparator.comparingInt(site -> site.order))
                .toList();
    }

    /** Runs a decision. It only takes markup away, so the list of all changes can follow it. */
    static void keepThrough(Document document, Runnable decision) {
        Cache<AllChanges> all = of(document).all;
        AllChanges known = all.ifCurrent();
        // While edits are tracked, a bound control that follows the decision may gain markup.
        if (known == null || document.isTracking()) {
            decision.run();
        } else {
            all.keepThrough(() -> known.observe(decision));
        }
    }

    private static Set<RevisionSite> withTies(List<RevisionSite> sites) {
        Set<RevisionSite> chosen = new HashSet<>();
        for (RevisionSite site : sites) {
            if (chosen.add(site) && site.tied != null) {
                chosen.addAll(site.tied);
            }
        }
        return chosen;
    }

    private static RevisionListing of(Document document) {
        return document.service(RevisionListing.class, RevisionListing::new);
    }

    /** Lists the changes that touch a span, and perhaps some more. */
    private List<TrackedChange> near(Span span) {
        for (int earlier = 0; ; earlier = Math.max(1, 4 * earlier)) {
            BlockWindow window = RevisionScan.windowFor(span, earlier);
            List<TrackedChange> near =
                    lastWindow.get(last -> last.window.equals(window), () -> scan(window)).changes.stream()
                            .filter(change -> change.span().start() <= span.end()
                                    && span.start() <= change.span().end())
                            .toList();
            // Changes are listed by where they begin, which is not known for one that reaches the start of the window.
            int start = window.first() == null || near.size() < 2
                    ? -1
                    : new NodePositions(span.story()).start(window.first());
            if (earlier >= FURTHEST_BACK
                    || near.stream().skip(1).allMatch(change -> change.span().start() > start)) {
                return near;
            }
        }
    }

    private static InWindow scan(BlockWindow window) {
        return new InWindow(
                window,
                RevisedPassage.of(window.story(), RevisionScan.in(window)).stream()
                        .flatMap(passage -> passage.changes().stream())
                        .toList());
    }

    private AllChanges all() {
        return all.get(() -> new AllChanges(document));
    }
}
