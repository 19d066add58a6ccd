package io.github.docrange.internal.arrangement;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.table.Sorting;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts paragraphs by moving as few of them as it can. The longest series that is in order already stays, and each other paragraph
 * makes a {@link Move}.
 */
public final class ParagraphSort {

    private final TextStory story;
    private final List<Stretch> paragraphs;
    private final Function<String, DocException> refusal;

    private ParagraphSort(TextStory story, List<Stretch> paragraphs, Function<String, DocException> refusal) {
        this.story = story;
        this.paragraphs = paragraphs;
        this.refusal = refusal;
    }

    /** Sorts the paragraphs that a span touches in the order in which rows are sorted, and gives their span. */
    public static Span sort(Span span, boolean descending) {
        return sort(span, Sorting.keys(), Sorting.order(descending));
    }

    /** Sorts the paragraphs that a span touches by keys made of their trimmed texts, and gives their span. Equal ones keep their order. */
    public static <K> Span sort(Span span, Function<String, K> key, Comparator<? super K> comparator) {
        TextStory story = span.story();
        Editor.requireAlive(story);
        List<Para> marks = ShownParagraphs.touchedBy(
                Places.withoutLeavingEnd(story, Stretch.of(span)).in(story));
        if (marks.isEmpty()) {
            return span;
        }
        int from = ShownParagraphs.start(marks.get(0));
        int to = marks.get(marks.size() - 1).end();
        String place = story.place(from, to);
        Function<String, DocException> refusal =
                why -> new DocException("Cannot sort the paragraphs " + place + ": " + why + ".");
        List<Stretch> paragraphs = new ArrayList<>();
        List<K> keys = new ArrayList<>();
        for (Para mark : marks) {
            if (story.holderOf(mark.node()) != story.holderOf(marks.get(0).node())) {
                throw refusal.apply(
                        "they include a table, or lie in several cells. Sort the rows of a table with sortBy");
            }
            Stretch paragraph = new Stretch(ShownParagraphs.start(mark), mark.end());
            paragraphs.add(paragraph);
            keys.add(key.apply(GridCell.strip(Marks.plain(story.text(paragraph.start(), paragraph.end())))));
        }
        int[] order = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get, comparator))
                .mapToInt(Integer::intValue)
                .toArray();
        int first = 0;
        int end = order.length;
        while (first < end && order[first] == first) {
            first++;
        }
        while (first < end && order[end - 1] == end - 1) {
            end--;
        }
        if (first < end) {
            int offset = first;
            ParagraphSort sort = new ParagraphSort(story, paragraphs.subList(first, end), refusal);
            int[] displaced = Arrays.stream(order, first, end)
                    .map(index -> index - offset)
                    .toArray();
            story.document().atomically(() -> sort.rearrange(displaced));
        }
        return story.span(from, Math.min(to, story.length()));
    }

    /** Puts the paragraphs into an order, given by their present indexes, in which neither the first nor the last keeps its place. */
    private void rearrange(int[] order) {
        int count = order.length;
        int from = paragraphs.get(0).start();
        int to = paragraphs.get(count - 1).end();
        if (Editor.endOfNoteNumber(story) > from) {
            throw refusal.apply("the first paragraph of a note has its number, and must stay first");
        } else if (!BodySection.breaksIn(story, from, to).isEmpty()) {
            throw refusal.apply("one that is out of order ends a section. Leave it out of the range");
        }
        keepRestartFirst(paragraphs.get(0), paragraphs.get(order[0]));
        List<Excerpt> excerpts = new ArrayList<>();
        for (Stretch paragraph : EditProgress.of(story.document(), paragraphs)) {
            excerpts.add(Excerpt.of(story, paragraph, refusal, RepeatingSections::isSection));
            if (excerpts.get(excerpts.size() - 1).start().parent()
                    != excerpts.get(0).start().parent()) {
                throw refusal.apply("only some of them lie in a content control");
            }
        }
        Excerpt last = excerpts.get(count - 1);
        boolean endsHolder = Blocks.paragraphAfter(last.end(), story.holderOf(last.end())) == null;
        BitSet staying = staying(order, excerpts, endsHolder);

        // What follows the last paragraph that stays goes before the last of all, so that a bookmark which ends there
        // still holds it.
        Deque<Move> moves = new ArrayDeque<>();
        Node next = staying.get(count - 1)
                ? last.end().addAfter(Places.newPlace())
                : last.start().addBefore(Places.newPlace());
        Node stop = next;
        for (int i = count - 1; i >= 0; i--) {
            if (staying.get(order[i])) {
                next = excerpts.get(order[i]).start();
            } else {
                next = next.addBefore(Places.newPlace());
                moves.push(new Move(excerpts.get(order[i]), next));
            }
        }

        Splices splices = new Splices();
        // The last mark of a cell or story shows although it is marked as moved.
        int extra = endsHolder && !staying.get(count - 1) && PendingChanges.needRecord(last) ? 1 : 0;
        splices.add(to, to, extra);
        int[] starts = new int[count];
        for (int i = 0, start = from;
                i < count;
                start += paragraphs.get(order[i++]).length()) {
            starts[order[i]] = start;
        }
        for (int i = 0; i < count; i++) {
            splices.carry(paragraphs.get(i).start(), paragraphs.get(i).end(), starts[i]);
        }
        story.rearrange(from, to, () -> {
            EditProgress.of(story.document(), moves).forEach(Move::carry);
            stop.remove();
            staying.stream().forEach(index -> excerpts.get(index).release());
            moves.forEach(Move::close);
            return splices;
        });
    }

    /**
     * Chooses the paragraphs that stay. The first and the last do not if they hold an end of a bookmark or comment that reaches beyond
     * them, since others would then go outside it. Otherwise the last of a cell or story always stays, since its mark cannot go.
     */
    private static BitSet staying(int[] order, List<Excerpt> excerpts, boolean endsHolder) {
        int last = order.length - 1;
        boolean firstMoves = holdsLooseAnchor(excerpts.get(0));
        boolean lastMoves = holdsLooseAnchor(excerpts.get(last));
        IntStream candidates =
                Arrays.stream(order).filter(index -> !(index == 0 && firstMoves) && !(index == last && lastMoves));
        boolean lastStays = endsHolder && !lastMoves;
        BitSet staying =
                longestRising((lastStays ? candidates.takeWhile(index -> index != last) : candidates).toArray());
        if (lastStays) {
            staying.set(last);
        }
        return staying;
    }

    /** Hands the restart of a list from the item that is first to the one that will be, so that the labels stay in order. */
    private void keepRestartFirst(Stretch first, Stretch successor) {
        Numbering numbering = Numbering.of(story.document());
        Node one = story.paraAt(first.end() - 1).node();
        Node other = story.paraAt(successor.end() - 1).node();
        Numbering.Use restart = numbering.use(one.child("pPr"));
        Numbering.Use plain = numbering.use(other.child("pPr"));
        if (restart != null
                && plain != null
                && restart.format().overridesStart()
                && !plain.format().overridesStart()
                && restart.level() == plain.level()
                && restart.definition().list() == plain.definition().list()) {
            Node ofOne = one.at("pPr", "numPr");
            Node ofOther = other.at("pPr", "numPr");
            setList(one, ofOther);
            setList(other, ofOne);
        }
    }

    private void setList(Node paragraph, @Nullable Node numPr) {
        PropertyEdits.change(story.document(), paragraph, "pPr", properties -> {
            properties.drop("numPr");
            if (numPr != null) {
                properties.put(numPr.copy());
            }
        });
    }

    private static boolean holdsLooseAnchor(Excerpt excerpt) {
        return !excerpt.elements(AnchorKind.names(kind -> kind.revision == null)).stream()
                .allMatch(excerpt::owns);
    }

    /** Gives the values of a longest rising subsequence of some distinct numbers. */
    private static BitSet longestRising(int[] values) {
        int[] tails = new int[values.length];
        Map<Integer, Integer> previous = new HashMap<>();
        int length = 0;
        for (int value : values) {
            int at = -Arrays.binarySearch(tails, 0, length, value) - 1;
            tails[at] = value;
            previous.put(value, at == 0 ? -1 : tails[at - 1]);
            length = Math.max(length, at + 1);
        }
        BitSet chosen = new BitSet();
        for (int value = length == 0 ? -1 : tails[length - 1]; value >= 0; value = previous.getOrDefault(value, -1)) {
            chosen.set(value);
        }
        return chosen;
    }
}
