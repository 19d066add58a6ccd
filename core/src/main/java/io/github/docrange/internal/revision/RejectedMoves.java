package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.MovedAnchors;
import io.github.docrange.internal.edit.TrackedMove;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives bookmarks and comments back to the place that their text came from, when a move is rejected. */
final class RejectedMoves {

    private RejectedMoves() {}

    /** Call this before any story is decided, while both ends of each move, and their notes, still have their text. */
    static void returnAnchors(List<RevisionSite> rejected) {
        Map<String, RevisionSite> starts = new HashMap<>();
        Map<String, TrackedMove.Ends> sources = new HashMap<>();
        Map<RevisionSite, TrackedMove.Ends> destinations = new LinkedHashMap<>();
        for (RevisionSite site : rejected) {
            if (site.form != RevisionSite.Form.MARKER
                    || !site.isMove()
                    || Anchors.key(site.node) == null
                    || !site.isPending()) {
                continue;
            }
            RevisionSite start = Anchors.isStart(site.node) ? null : starts.remove(Anchors.key(site.node));
            if (Anchors.isStart(site.node)) {
                starts.put(Objects.requireNonNull(Anchors.key(site.node)), site);
            } else if (start != null && start.story == site.story && site.isDeletion()) {
                sources.put(start.node.attr("name", ""), new TrackedMove.Ends(start.node, site.node));
            } else if (start != null && start.story == site.story) {
                destinations.put(start, new TrackedMove.Ends(start.node, site.node));
            }
        }
        List<TrackedMove.Ends> from = new ArrayList<>();
        List<TrackedMove.Ends> to = new ArrayList<>();
        RevisionSite last = null;
        for (Map.Entry<RevisionSite, TrackedMove.Ends> destination : destinations.entrySet()) {
            RevisionSite start = destination.getKey();
            TrackedMove.Ends source = sources.get(start.node.attr("name", ""));
            if (source == null || !source.start().isIn(start.story.root())) {
                continue;
            }
            if (last != null && !(continues(from, destination.getValue()) && continues(to, source))) {
                MovedAnchors.pass(last.story, from, to);
                from.clear();
                to.clear();
            }
            from.add(destination.getValue());
            to.add(source);
            last = start;
        }
        if (last != null) {
            MovedAnchors.pass(last.story, from, to);
        }
    }

    /** Tells whether only inserted or deleted text lies between a range and the last of some, as in a passage that was edited too. */
    private static boolean continues(List<TrackedMove.Ends> before, TrackedMove.Ends range) {
        Node at = before.get(before.size() - 1).end().next();
        while (at != null && at != range.start() && (RevisionMarkup.isContentRevision(at) || Anchors.key(at) != null)) {
            at = at.next();
        }
        return at == range.start();
    }
}
