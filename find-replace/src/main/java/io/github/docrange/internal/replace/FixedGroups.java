package io.github.docrange.internal.replace;

import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Chooses the groups that stay where they are when a tracked replacement puts groups in another order. A tracked move
 * deletes text and inserts a copy, and the copy of a note, bookmark, comment or another author's change is not the same
 * thing as its original. So the groups that hold such things stay, and the rest of the match moves around them.
 */
final class FixedGroups {
    private final TextStory story;
    private final AtomsReader reader = AtomsReader.ofCopies();

    FixedGroups(TextStory story) {
        this.story = story;
    }

    /**
     * Gives the groups that stay, by the index of their piece in the replacement. They are in the same order there as in
     * the match. While edits are untracked the
     * content itself moves, so groups stay only where the match cuts into a bookmark or comment, which then gets the same text
     * as it does in a tracked edit.
     *
     * @param groups for the index of each piece that names a group of the match, the stretch of that group
     */
    Map<Integer, Stretch> choose(Stretch match, Map<Integer, Stretch> groups) {
        Author author = story.document().author();
        Para para = story.paraAt(match.start());
        if (match.end() > para.start() + para.content().length() || !mayHoldAnythingFixed(para)) {
            return Map.of();
        }
        Atoms atoms = reader.of(para);
        MatchAnchors anchors = new MatchAnchors(atoms, match);
        if (author == null && !anchors.anyCrosses(groups.values())) {
            return Map.of();
        }
        String name = author == null ? "" : author.name();
        Map<Integer, Integer> weights = new TreeMap<>();
        groups.forEach((index, group) ->
                weights.put(index, Math.max(weight(atoms, group, name), anchors.anyIn(group) ? 1 : 0)));
        weights.values().removeIf(weight -> weight == 0);
        List<Map.Entry<Integer, Integer>> heaviestFirst = new ArrayList<>(weights.entrySet());
        heaviestFirst.sort(Map.Entry.<Integer, Integer>comparingByValue().reversed());
        NavigableMap<Integer, Stretch> fixed = new TreeMap<>();
        for (Map.Entry<Integer, Integer> candidate : heaviestFirst) {
            Stretch group = Objects.requireNonNull(groups.get(candidate.getKey()));
            Map.Entry<Integer, Stretch> before = fixed.lowerEntry(candidate.getKey());
            Map.Entry<Integer, Stretch> after = fixed.higherEntry(candidate.getKey());
            if ((before == null || before.getValue().end() <= group.start())
                    && (after == null || group.end() <= after.getValue().start())) {
                fixed.put(candidate.getKey(), group);
            }
        }
        return fixed.isEmpty() || movesWrapper(atoms, match, fixed.values()) ? Map.of() : fixed;
    }

    /** Gives the keys of the bookmarks and comments that are to hold what is added at the edges of a match. */
    Set<String> around(Stretch match, Collection<Stretch> groups) {
        return new MatchAnchors(reader.of(story.paraAt(match.start())), match).atEdges(groups);
    }

    /** Gives a change of run properties that makes new text look like the first character of a match. */
    Consumer<Node> formatOfFirst(Stretch match) {
        Node properties = reader.at(story, match.start()).runProperties();
        List<Node> wanted =
                properties == null ? List.of() : PropertyCopies.of(properties).children();
        return rPr -> {
            rPr.clear();
            wanted.forEach(property -> rPr.append(property.copy()));
        };
    }

    private static boolean mayHoldAnythingFixed(Para para) {
        Node paragraph = para.node();
        return paragraph.mayHold("footnoteReference", "endnoteReference", "txbxContent")
                || Anchors.mayHold(paragraph)
                || RevisionMarkup.mayHoldRevision(paragraph);
    }

    /** Tells how much a copy of a group would lose: 2 for a note or text box, 1 for another's change, else 0. */
    private static int weight(Atoms atoms, Stretch group, String author) {
        int weight = 0;
        for (int i = atoms.firstAt(group.start()); i < atoms.all().size() && atoms.get(i).start < group.end(); i++) {
            Atom atom = atoms.get(i);
            if (atom.isVisible() && atom.end() <= group.start()) {
                continue;
            }
            boolean inside = atom.isVisible() || atom.start > group.start();
            if (atom.isNoteMark() || atom.node.mayHold("txbxContent")) {
                return 2;
            } else if (inside && RevisionMarkup.liesInChangeByOther(atom.node, author)) {
                weight = 1;
            }
        }
        return weight;
    }

    /**
     * Tells whether text that would move lies in a link, control or field that does not reach beyond the match on both
     * sides. Whether such a thing moves along depends on the whole match, which must then be replaced in one edit.
     */
    private static boolean movesWrapper(Atoms atoms, Stretch match, Collection<Stretch> fixed) {
        for (int i = atoms.visibleAt(match.start()); i < atoms.all().size() && atoms.get(i).start < match.end(); i++) {
            Atom atom = atoms.get(i);
            Stretch part = new Stretch(Math.max(atom.start, match.start()), Math.min(atom.end(), match.end()));
            if (!atom.isVisible() || fixed.stream().anyMatch(group -> group.holds(part.start(), part.end()))) {
                continue;
            }
            if (atom.inField) {
                return true;
            }
            for (Node above = atom.node; !above.is("p"); above = above.up()) {
                Stretch extent = Wrappers.isVisible(above) ? atoms.extent(above) : null;
                if (extent != null && !extent.holds(match.start() - 1, match.end() + 1)) {
                    return true;
                }
            }
        }
        return false;
    }
}
