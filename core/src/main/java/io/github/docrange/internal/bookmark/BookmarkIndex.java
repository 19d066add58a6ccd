package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.AnchorIndex;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.DocumentOrder;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a document's bookmarks. The table of names outlives edits: an entry is checked when it is used, and the document
 * is read again only if its anchors have gone. So a new name must come through {@link BookmarkEdits} or {@link #adopt}.
 */
public final class BookmarkIndex {
    private static final int FIRST_HIDDEN = 100_000_001;

    private final Document document;
    private final Cache<Map<String, List<BookmarkPair>>> byName;
    private final Cache<List<BookmarkPair>> listing;
    private final AnchorIndex anchors;
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    private BookmarkIndex(Document document) {
        this.document = document;
        byName = new Cache<>(Dependency.onNamesFromOutside(document));
        anchors = new AnchorIndex(document, AnchorKind.BOOKMARK);
        listing = new Cache<>(Dependency.onDocument(document));
    }

    /** Makes the dependency of a list of {@link #all} bookmarks. */
    public static Dependency dependencyOfAll(Document document) {
        return Dependency.onElements(document, "bookmarkStart", "bookmarkEnd");
    }

    public static BookmarkIndex of(Document document) {
        return document.service(BookmarkIndex.class, BookmarkIndex::new);
    }

    /** Lists all bookmarks, hidden ones too, part by part in the order of their starts. */
    public List<BookmarkPair> all() {
        return listing.get(this::read);
    }

    /** Finds a bookmark whatever the case of its name. Of two with one name it gives the last, as Word does. */
    public @Nullable BookmarkPair find(String name) {
        BookmarkPair pair = last(name);
        if (pair != null && !pair.isAlive()) {
            listing.read(this::read);
            return last(name);
        }
        return pair;
    }

    /** Lists those that share a character with a span, and where either is empty those that touch it. */
    public List<BookmarkPair> in(Span span) {
        int from = span.start();
        int to = span.end();
        TextStory story = span.story();
        List<BookmarkPair> found = new ArrayList<>();
        for (String id : story.isAlive() ? anchors.idsNear(span) : List.<String>of()) {
            pair(story.part(), anchors.withId(story.part(), id), found);
        }
        NodePositions positions = new NodePositions(story);
        found.removeIf(pair -> pair.story() != story);
        found.sort(Comparator.comparing(BookmarkPair::open, DocumentOrder.in(story)));
        found.removeIf(pair -> {
            Stretch extent = pair.extent(story, positions);
            // What stands just after a paragraph mark belongs to the next paragraph.
            boolean beyond = from < to && extent.start() == to && Marks.endsParagraph(story.charAt(to - 1));
            return beyond || !extent.meets(new Stretch(from, to));
        });
        return found;
    }

    /** Makes a legal name of any text, with a number after it if it is taken. */
    public String uniqueName(String text) {
        String name = BookmarkNames.legal(text);
        // The name is cut to leave room for the number. Long names that are then equal share one count.
        return find(name) == null ? name : firstFree(BookmarkNames.cut(name, BookmarkNames.LONGEST - 8) + "_", 2);
    }

    /** Makes a free name such as Word's own: {@code _Ref} or {@code _Toc}, and nine digits. */
    public String hiddenName(String prefix) {
        return firstFree(prefix, FIRST_HIDDEN);
    }

    /** Makes a free name that passes a test, for the copy of a bookmark. One of Word's own stays of its kind. */
    public String nameLike(String taken, Predicate<String> wanted) {
        boolean isWordsOwn = taken.matches("_(Ref|Toc|Hlk)\\d+");
        String stem = isWordsOwn ? taken.substring(0, 4) : BookmarkNames.cut(taken, BookmarkNames.LONGEST - 8) + "_";
        while (true) {
            String name = firstFree(stem, isWordsOwn ? FIRST_HIDDEN : 2);
            // No name is given twice, since references to a copy that has been deleted would lead to the next.
            lastNumbers.merge(BookmarkNames.key(stem), 1, Integer::sum);
            if (wanted.test(name)) {
                return name;
            }
        }
    }

    /** Takes in the bookmarks of copied content that has just been put into a part, given by their anchors in order. */
    public void adopt(Part part, List<Node> inOrder) {
        List<BookmarkPair> found = new ArrayList<>();
        pair(part, inOrder, found);
        found.forEach(this::added);
    }

    /** Lets go of the bookmarks in content that is about to be removed, which spares reading the document again. */
    public void forget(Part part, List<Node> inOrder) {
        List<BookmarkPair> found = new ArrayList<>();
        pair(part, inOrder, found);
        found.forEach(this::removed);
    }

    void added(BookmarkPair pair) {
        List<BookmarkPair> namesakes = namesakesIfRead(pair);
        namesakes.add(pair);
        document.onRollback(() -> namesakes.remove(pair));
    }

    void removed(BookmarkPair pair) {
        List<BookmarkPair> namesakes = namesakesIfRead(pair);
        int index = namesakes.indexOf(pair);
        if (index >= 0) {
            namesakes.remove(index);
            document.onRollback(() -> namesakes.add(index, pair));
        }
    }

    /** Gives the entry of the table for a bookmark's name. While there is no table, changing the entry has no effect. */
    private List<BookmarkPair> namesakesIfRead(BookmarkPair pair) {
        Map<String, List<BookmarkPair>> names = byName.ifCurrent();
        return names == null ? new ArrayList<>(1) : namesakes(names, pair);
    }

    private static List<BookmarkPair> namesakes(Map<String, List<BookmarkPair>> names, BookmarkPair pair) {
        return names.computeIfAbsent(BookmarkNames.key(pair.name()), key -> new ArrayList<>(1));
    }

    private static Map<String, List<BookmarkPair>> names(List<BookmarkPair> pairs) {
        Map<String, List<BookmarkPair>> names = new HashMap<>();
        pairs.forEach(pair -> namesakes(names, pair).add(pair));
        return names;
    }

    private String firstFree(String stem, int first) {
        int number = lastNumbers.getOrDefault(BookmarkNames.key(stem), first);
        while (find(stem + number) != null) {
            number++;
        }
        lastNumbers.put(BookmarkNames.key(stem), number);
        return stem + number;
    }

    private @Nullable BookmarkPair last(String name) {
        List<BookmarkPair> pairs = byName.get(() -> names(all())).get(BookmarkNames.key(name));
        return pairs == null || pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
    }

    private List<BookmarkPair> read() {
        List<BookmarkPair> found = new ArrayList<>();
        for (Part part : document.stories().parts()) {
            pair(part, part.root().descendants("bookmarkStart", "bookmarkEnd"), found);
        }
        byName.read(() -> names(found));
        return Collections.unmodifiableList(found);
    }

    private void pair(Part part, List<Node> inOrder, List<BookmarkPair> found) {
        List<Node> opens = new ArrayList<>();
        Map<String, Deque<Node>> closes = new HashMap<>();
        for (Node anchor : inOrder) {
            if (anchor.is("bookmarkEnd")) {
                closes.computeIfAbsent(anchor.attr("id", ""), id -> new ArrayDeque<>(1))
                        .add(anchor);
            } else if (anchor.up() != part.root() || !part.root().name().matches("footnotes|endnotes|comments")) {
                opens.add(anchor);
            }
        }
        for (Node open : opens) {
            Deque<Node> ends = closes.get(open.attr("id", ""));
            found.add(new BookmarkPair(document, part, open.attr("name", ""), open, ends == null ? null : ends.poll()));
        }
    }
}
