package io.github.docrange.internal.revision;

import io.github.docrange.internal.revision.RevisionListing.Placed;
import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.revision.RevisionKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Some neighbouring markup, grouped into changes. No paragraph and no change has markup both inside and outside a passage.
 * So a decision alters only the changes of its own passage, and of those that touch it.
 */
final class RevisedPassage {
    private static final class Group {
        final List<Placed> places = new ArrayList<>(1);
        int end;

        boolean takes(Placed next) {
            RevisionSite first = places.get(0).site();
            RevisionSite site = next.site();
            return next.start() <= end
                    && site.author().equals(first.author())
                    && (site.node.is("tblGridChange") || site.date().equals(first.date()));
        }
    }

    private final List<Placed> places;
    private final List<TrackedChange> changes;
    private final boolean touchesPrevious;

    private RevisedPassage(List<Placed> places, List<TrackedChange> changes, boolean touchesPrevious) {
        this.places = places;
        this.changes = changes;
        this.touchesPrevious = touchesPrevious;
    }

    /** Divides a story's sites, given in order, into passages. The ends of ranges are left out, as they are no changes. */
    static List<RevisedPassage> of(TextStory story, List<RevisionSite> sites) {
        List<Placed> places = place(
                story, sites.stream().filter(site -> site.form != Form.MARKER).toList());
        int[] leastFrom = new int[places.size() + 1];
        leastFrom[places.size()] = Integer.MAX_VALUE;
        for (int i = places.size() - 1; i >= 0; i--) {
            leastFrom[i] = Math.min(leastFrom[i + 1], places.get(i).paragraphStart());
        }
        List<TrackedChange> changes = group(places);
        List<RevisedPassage> passages = new ArrayList<>();
        boolean touches = false;
        int firstChange = 0;
        int nextChange = 0;
        int placesOfChanges = 0;
        for (int i = 0, first = 0, end = 0; i < places.size(); i++) {
            end = Math.max(end, places.get(i).end());
            if (nextChange < changes.size()
                    && changes.get(nextChange).places.get(0).site()
                            == places.get(i).site()) {
                placesOfChanges += changes.get(nextChange++).places.size();
            }
            if (placesOfChanges == i + 1 && end <= leastFrom[i + 1] && !sharesParagraphWithNext(places, i)) {
                passages.add(new RevisedPassage(
                        List.copyOf(places.subList(first, i + 1)),
                        List.copyOf(changes.subList(firstChange, nextChange)),
                        touches));
                touches = end == leastFrom[i + 1];
                first = i + 1;
                firstChange = nextChange;
            }
        }
        return passages;
    }

    /** Finds where some of a story's sites stand now. */
    static List<Placed> place(TextStory story, List<RevisionSite> sites) {
        NodePositions positions = new NodePositions(story);
        List<Placed> places = new ArrayList<>(sites.size());
        for (RevisionSite site : sites) {
            places.add(place(site, positions));
        }
        return places;
    }

    List<RevisionSite> sites() {
        return places.stream().map(Placed::site).toList();
    }

    List<TrackedChange> changes() {
        return changes;
    }

    List<TrackedChange> changesBy(String author) {
        return changes.stream().filter(change -> change.author().equals(author)).toList();
    }

    /** Gives the {@link RevisionSite#order} of its first site. */
    int order() {
        return places.get(0).site().order;
    }

    /** Tells whether no text stood between this passage and the one before it, when the two were made. */
    boolean touchesPrevious() {
        return touchesPrevious;
    }

    /** Tells whether it had any text when it was made, which keeps the changes on its two sides from becoming one. */
    boolean hasText() {
        return places.stream().anyMatch(place -> place.start() < place.end());
    }

    private static boolean sharesParagraphWithNext(List<Placed> places, int index) {
        RevisionSite site = places.get(index).site();
        Para para = site.story.paraOf(site.subject);
        return para != null
                && index + 1 < places.size()
                && para == site.story.paraOf(places.get(index + 1).site().subject);
    }

    private static List<TrackedChange> group(List<Placed> places) {
        List<Group> groups = new ArrayList<>();
        Map<RevisionKind, Group> latest = new EnumMap<>(RevisionKind.class);
        for (Placed place : places) {
            RevisionSite site = place.site();
            Group group = latest.get(site.kind);
            if (group == null
                    || !group.takes(place)
                    || areOtherMoves(group.places.get(0).site(), site)) {
                group = new Group();
                groups.add(group);
                latest.put(site.kind, group);
            } else if (site.isMove()) {
                site.tie(group.places.get(0).site());
            }
            group.places.add(place);
            group.end = Math.max(group.end, place.end());
        }
        return groups.stream().map(group -> new TrackedChange(group.places)).toList();
    }

    private static boolean areOtherMoves(RevisionSite one, RevisionSite other) {
        return one.isMove() && one.tied != null && other.tied != null && one.tied != other.tied;
    }

    private static Placed place(RevisionSite site, NodePositions positions) {
        Para para = site.story.paraOf(site.subject);
        int paragraphStart = para == null ? -1 : para.start();
        if (para != null && (site.form == Form.MARK || (site.node.is("rPrChange") && site.subject.is("pPr")))) {
            return new Placed(site, paragraphStart + para.content().length(), para.end(), paragraphStart);
        }
        int start = positions.start(site.subject);
        int end = site.form == Form.CONTROL ? start : positions.end(site.subject);
        return new Placed(site, start, end, para == null ? start : paragraphStart);
    }
}
