package io.github.docrange.internal.replace;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.wml.Anchors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The bookmarks, comments and other pairs of anchors that have an end in a match or at its edge. */
final class MatchAnchors {
    private final Stretch match;
    private final Map<String, List<Atom>> byKey = new HashMap<>();

    MatchAnchors(Atoms atoms, Stretch match) {
        this.match = match;
        for (int i = atoms.firstAt(match.start()); i < atoms.all().size() && atoms.get(i).start <= match.end(); i++) {
            String key = Anchors.key(atoms.get(i).node);
            if (key != null) {
                byKey.computeIfAbsent(key, unused -> new ArrayList<>(3)).add(atoms.get(i));
            }
        }
        byKey.values().removeIf(anchors -> Anchors.isLastEditBookmark(anchors.get(0).node));
    }

    /** Tells whether a pair lies wholly in a group, and so would move with it. */
    boolean anyIn(Stretch group) {
        return byKey.values().stream().anyMatch(anchors -> liesIn(anchors, group));
    }

    /** Tells whether a pair that moves with no group has an end inside the match. */
    boolean anyCrosses(Collection<Stretch> groups) {
        return !staying(groups, anchor -> match.start() < anchor.start && anchor.start < match.end())
                .isEmpty();
    }

    /** Gives the keys of the pairs that move with no group, and that start where the match starts or end where it ends. */
    Set<String> atEdges(Collection<Stretch> groups) {
        return staying(
                groups,
                anchor -> Anchors.isStart(anchor.node)
                        ? anchor.start == match.start()
                        : Anchors.isEnd(anchor.node) && anchor.start == match.end());
    }

    private Set<String> staying(Collection<Stretch> groups, Predicate<Atom> wanted) {
        Set<String> keys = new HashSet<>();
        byKey.forEach((key, anchors) -> {
            if (anchors.stream().anyMatch(wanted) && groups.stream().noneMatch(group -> liesIn(anchors, group))) {
                keys.add(key);
            }
        });
        return keys;
    }

    private static boolean liesIn(List<Atom> anchors, Stretch group) {
        return anchors.size() == Anchors.sizeOfSet(anchors.get(0).node)
                && group.holds(anchors.get(0).start, anchors.get(anchors.size() - 1).start);
    }
}
