package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.MovedAnchors;
import io.github.docrange.internal.edit.TrackedMove;
import io.github.docrange.internal.wml.Anchors;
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
        destinations.forEach((start, destination) -> {
            TrackedMove.Ends source = sources.get(start.node.attr("name", ""));
            if (source != null && source.start().isIn(start.story.root())) {
                MovedAnchors.pass(start.story, destination, source);
            }
        });
    }
}
