package io.github.docrange.internal.revision;

import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.PrefixSums;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import io.github.docrange.internal.xml.Watcher;
import io.github.docrange.internal.xml.XmlTree;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The changes of all stories, in order. The list stays right through decisions: it sees which markup a decision removes, and
 * groups only the passages of that markup again.
 */
final class AllChanges extends AbstractList<TrackedChange> {
    private final List<RevisedPassage> passages = new ArrayList<>();
    private final Set<XmlTree> trees = new HashSet<>();

    /** One element can be several sites, as the start of a range around several controls is. */
    private final Map<Node, List<RevisionSite>> sitesByNode = new HashMap<>();

    private final Map<RevisionSite, Integer> passageIndexes = new HashMap<>();
    private final Set<Integer> outdated = new TreeSet<>();
    private final PrefixSums counts;

    AllChanges(Document document) {
        Map<TextStory, List<RevisionSite>> byStory = new LinkedHashMap<>();
        for (RevisionSite site : RevisionScan.of(document)) {
            sitesByNode.computeIfAbsent(site.node, node -> new ArrayList<>(1)).add(site);
            byStory.computeIfAbsent(site.story, story -> new ArrayList<>()).add(site);
        }
        byStory.forEach((story, sites) -> {
            trees.add(story.part().tree());
            for (RevisedPassage passage : RevisedPassage.of(story, sites)) {
                passage.sites().forEach(site -> passageIndexes.put(site, passages.size()));
                passages.add(passage);
            }
        });
        counts = new PrefixSums(
                passages.size(), index -> passages.get(index).changes().size());
    }

    @Override
    public int size() {
        refresh();
        return counts.total();
    }

    @Override
    public TrackedChange get(int index) {
        refresh();
        PrefixSums.Place place = counts.find(index);
        return passages.get(place.group()).changes().get(place.offset());
    }

    /** Gives this listing's site for the same markup as a site of another scan, or null if that markup has gone. */
    @Nullable
    RevisionSite sameAs(RevisionSite other) {
        return sitesByNode.getOrDefault(other.node, List.of()).stream()
                .filter(site -> site.form == other.form && (site.form != Form.CONTROL || site.subject == other.subject))
                .findFirst()
                .orElse(null);
    }

    /** Runs a decision, and notes the passages whose markup it removes or moves. */
    void observe(Runnable decision) {
        Watcher observer = (target, added, removed) -> {
            if (removed != null) {
                NodeSearch.eachUnfolded(removed, RevisionScan.MARKUP, this::noteRemoval);
            }
        };
        trees.forEach(tree -> tree.observe(observer));
        try {
            decision.run();
        } finally {
            trees.forEach(tree -> tree.stopObserving(observer));
        }
    }

    private void noteRemoval(Node node) {
        for (RevisionSite site : sitesByNode.getOrDefault(node, List.of())) {
            Integer passage = passageIndexes.get(site);
            if (passage != null) {
                outdated.add(passage);
            }
        }
    }

    private void refresh() {
        for (int index : outdated) {
            passages.get(index).refresh();
            counts.resize(index, passages.get(index).changes().size());
        }
        outdated.clear();
    }
}
