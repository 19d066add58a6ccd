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
 * A stretch of a story whose markup shares no paragraph with that outside, and touches none. Deciding a change therefore
 * alters only the changes of its own passage, which are then grouped again.
 */
final class RevisedPassage {
    private static final class Group {
        final List<Placed> places = new ArrayList<>(1);
        int end;

        boolean takes(Placed next) {
            RevisionSite first = places.get(0).site();
            RevisionSite site = next.site();
            return next.start() <= end
                    && (site.node.is("tblGridChange")
                            || (site.author().equals(first.author())
                                    && site.date().equals(first.date())));
        }
    }

    private final TextStory story;
    private List<RevisionSite> sites;
    private List<TrackedChange> changes;

    private RevisedPassage(TextStory story, List<Placed> places) {
        this.story = story;
        sites = places.stream().map(Placed::site).toList();
        changes = group(places);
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
        List<RevisedPassage> passages = new ArrayList<>();
        for (int i = 0, first = 0, end = 0; i < places.size(); i++) {
            end = Math.max(end, places.get(i).end());
            if (end < leastFrom[i + 1]) {
                passages.add(new RevisedPassage(story, places.subList(first, i + 1)));
                first = i + 1;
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
        return sites;
    }

    List<TrackedChange> changes() {
        return changes;
    }

    /** Drops the sites that have left the document, and groups the others again. */
    void refresh() {
        List<RevisionSite> pending =
                sites.stream().filter(RevisionSite::isPending).toList();
        if (pending.size() < sites.size()) {
            sites = pending;
            changes = group(place(story, sites));
        }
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
