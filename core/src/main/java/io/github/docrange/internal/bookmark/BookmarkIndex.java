package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a document's bookmarks. The table of names outlives edits: an entry is checked when it is used, and the document
 * is read again only if its anchors have gone. So a new name must come through {@link BookmarkEdits}.
 */
public final class BookmarkIndex {
    /**
     * A bookmark with its place. {@code reach} is the greatest end among it and all that start before it, which lets a
     * binary search find the first that may overlap a span.
     */
    private record Placed(BookmarkPair pair, int start, int end, int reach) {}

    /** All bookmarks, and their places in each story once those have been asked for. */
    private record Listing(List<BookmarkPair> all, Map<TextStory, List<Placed>> placed) {}

    private final Document document;
    private final Cache<Map<String, List<BookmarkPair>>> byName;
    private final Cache<Listing> listing;
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    private BookmarkIndex(Document document) {
        this.document = document;
        byName = new Cache<>(Dependency.onNamesFromOutside(document));
        listing = new Cache<>(Dependency.onDocument(document));
    }

    public static BookmarkIndex of(Document document) {
        return document.service(BookmarkIndex.class, BookmarkIndex::new);
    }

    /** Lists all bookmarks, hidden ones too, part by part in the order of their starts. */
    public List<BookmarkPair> all() {
        return listing.get(this::read).all;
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
        List<Placed> sorted = placedIn(span.story());
        int low = 0;
        for (int high = sorted.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).reach < from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<BookmarkPair> found = new ArrayList<>();
        for (int i = low; i < sorted.size() && sorted.get(i).start <= to; i++) {
            Placed it = sorted.get(i);
            // What stands just after a paragraph mark belongs to the next paragraph.
            boolean beyond = from < to
                    && it.start == to
                    && Marks.endsParagraph(span.story().charAt(to - 1));
            boolean empty = from == to || it.start == it.end;
            if (empty ? it.end >= from && !beyond : it.end > from && it.start < to) {
                found.add(it.pair);
            }
        }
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
        return firstFree(prefix, 100_000_001);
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

    private List<Placed> placedIn(TextStory wanted) {
        List<BookmarkPair> pairs = all();
        Map<TextStory, List<Placed>> placed = listing.get(this::read).placed;
        if (placed.isEmpty()) {
            Map<TextStory, NodePositions> positions = new HashMap<>();
            for (BookmarkPair pair : pairs) {
                TextStory story = pair.story();
                Stretch extent = pair.extent(story, positions.computeIfAbsent(story, NodePositions::new));
                List<Placed> list = placed.computeIfAbsent(story, key -> new ArrayList<>());
                int reach = list.isEmpty() ? 0 : list.get(list.size() - 1).reach;
                list.add(new Placed(pair, extent.start(), extent.end(), Math.max(reach, extent.end())));
            }
        }
        return placed.getOrDefault(wanted, List.of());
    }

    private Listing read() {
        List<BookmarkPair> found = new ArrayList<>();
        for (Part part : document.stories().parts()) {
            read(part, found);
        }
        byName.read(() -> names(found));
        return new Listing(Collections.unmodifiableList(found), new HashMap<>());
    }

    private void read(Part part, List<BookmarkPair> found) {
        List<Node> opens = new ArrayList<>();
        Map<String, Deque<Node>> closes = new HashMap<>();
        for (Node anchor : part.root().descendants("bookmarkStart", "bookmarkEnd")) {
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
