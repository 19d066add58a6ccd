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
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The changes of all stories, in order. The list stays right through decisions: it sees which markup a decision removes, and
 * groups only the passages around that markup again.
 */
final class AllChanges extends AbstractList<TrackedChange> {
    /** The passages by their {@link RevisedPassage#order}, which is also their group in {@link #counts}. */
    private final NavigableMap<Integer, RevisedPassage> passages = new TreeMap<>();

    private final Set<XmlTree> trees = new HashSet<>();

    /** One element can be several sites, as the start of a range around several controls is. */
    private final Map<Node, List<RevisionSite>> sitesByNode = new HashMap<>();

    /** Where a series of touching passages starts. No decision makes two series touch, since unrevised text parts them. */
    private final NavigableSet<Integer> seriesStarts = new TreeSet<>();

    private final NavigableSet<Integer> outdated = new TreeSet<>();
    private final int sites;
    private final PrefixSums counts;

    /** As {@link #counts}, for the changes of each author who has been asked about. */
    private final Map<String, PrefixSums> countsByAuthor = new HashMap<>();

    AllChanges(Document document) {
        List<RevisionSite> all = RevisionScan.of(document);
        sites = all.size();
        counts = new PrefixSums(sites, order -> 0);
        Map<TextStory, List<RevisionSite>> byStory = new LinkedHashMap<>();
        for (RevisionSite site : all) {
            sitesByNode.computeIfAbsent(site.node, node -> new ArrayList<>(1)).add(site);
            byStory.computeIfAbsent(site.story, story -> new ArrayList<>()).add(site);
        }
        byStory.forEach((story, sites) -> {
            trees.add(story.part().tree());
            for (RevisedPassage passage : RevisedPassage.of(story, sites)) {
                put(passage);
                if (!passage.touchesPrevious()) {
                    seriesStarts.add(passage.order());
                }
            }
        });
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
        return Objects.requireNonNull(passages.get(place.group())).changes().get(place.offset());
    }

    /** Gives one author's changes, as a list that follows this one. */
    List<TrackedChange> by(String author) {
        PrefixSums own = countsByAuthor.computeIfAbsent(author, key -> {
            PrefixSums sums = new PrefixSums(sites, order -> 0);
            passages.forEach((order, passage) ->
                    sums.resize(order, passage.changesBy(author).size()));
            return sums;
        });
        return new AbstractList<>() {
            @Override
            public int size() {
                refresh();
                return own.total();
            }

            @Override
            public TrackedChange get(int index) {
                refresh();
                PrefixSums.Place place = own.find(index);
                return Objects.requireNonNull(passages.get(place.group()))
                        .changesBy(author)
                        .get(place.offset());
            }
        };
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
            Integer passage = site.form == Form.MARKER ? null : passages.floorKey(site.order);
            if (passage != null) {
                outdated.add(passage);
            }
        }
    }

    private void put(RevisedPassage passage) {
        passages.put(passage.order(), passage);
        counts.resize(passage.order(), passage.changes().size());
        countsByAuthor.forEach((author, own) ->
                own.resize(passage.order(), passage.changesBy(author).size()));
    }

    private void refresh() {
        while (!outdated.isEmpty()) {
            regroupAround(outdated.first());
        }
    }

    /** Groups a passage again together with its neighbours, as far on each side as its changes may now join theirs. */
    private void regroupAround(int order) {
        NavigableMap<Integer, RevisedPassage> series = passages.subMap(
                Objects.requireNonNull(seriesStarts.floor(order)),
                true,
                Objects.requireNonNullElse(seriesStarts.higher(order), Integer.MAX_VALUE),
                false);
        List<RevisionSite> own = Objects.requireNonNull(series.get(order)).sites();
        // Changes can join only if some markup is left on both sides.
        boolean mayJoin = own.stream().anyMatch(RevisionSite::isPending)
                || (series.lowerKey(order) != null && series.higherKey(order) != null);
        int first = reach(series.headMap(order, false).descendingMap(), order, mayJoin);
        int last = reach(series.tailMap(order, false), order, mayJoin);
        Map<Integer, RevisedPassage> old = series.subMap(first, true, last, true);
        List<RevisionSite> pending = new ArrayList<>();
        for (RevisedPassage passage : old.values()) {
            passage.sites().stream().filter(RevisionSite::isPending).forEach(pending::add);
            outdated.remove(passage.order());
            counts.resize(passage.order(), 0);
            countsByAuthor.values().forEach(sums -> sums.resize(passage.order(), 0));
        }
        old.clear();
        RevisedPassage.of(own.get(0).story, pending).forEach(this::put);
    }

    /** Goes through the passages on one side, nearest first, and gives the order of the last that must be grouped again. */
    private int reach(Map<Integer, RevisedPassage> side, int from, boolean mayJoin) {
        int reached = from;
        boolean joins = mayJoin;
        for (RevisedPassage passage : side.values()) {
            reached = passage.order();
            boolean isOutdated = outdated.contains(reached);
            joins |= isOutdated;
            if (!isOutdated && (!joins || passage.hasText())) {
                break;
            }
        }
        return reached;
    }
}
