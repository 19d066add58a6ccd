package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Ranges;
import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/**
 * Splits documents at every heading outside tables, and at some other paragraphs, and joins the parts again. Text, labels,
 * note numbers and census must be as before, but for what a seam must add.
 */
class RejoinedPartsTest {
    @Test
    void generatedDocumentsAreAsTheyWere() {
        SplitLawsTest.checkAll(SplitLawsTest.generated(), RejoinedPartsTest::check);
    }

    @Test
    void realDocumentsAreAsTheyWere() throws IOException {
        SplitLawsTest.checkAll(SplitLawsTest.corpus(), RejoinedPartsTest::check);
    }

    private static void check(byte[] file, SplittableRandom random) {
        Doc doc = Sequence.open(file);
        TreeSet<Integer> cuts = new TreeSet<>();
        doc.headings().forEach(heading -> cuts.add(heading.range().start()));
        Ranges paragraphs = doc.body().paragraphs();
        for (int i = 0; i < 2 && !paragraphs.isEmpty(); i++) {
            cuts.add(paragraphs.get(random.nextInt(paragraphs.count())).start());
        }
        // A first part that is one empty paragraph would give way to the second, as that of a new document does.
        cuts.removeIf(cut -> cut <= 1 || doc.range(cut, cut + 1).isInTable());

        if (!cuts.isEmpty()) {
            rejoin(file, List.copyOf(cuts), false);
            rejoin(file, List.copyOf(cuts), true);
        }
    }

    /** With {@code flowing}, a part that started inside a section flows into it again. Otherwise each starts a new one. */
    private static void rejoin(byte[] file, List<Integer> cuts, boolean flowing) {
        Doc doc = Sequence.open(file);
        String where = (flowing ? ", flowing" : "") + ", cut at " + cuts;
        List<Doc> parts =
                doc.splitAt(cuts.stream().map(cut -> doc.range(cut, cut)).toList());
        Doc joined = Sequence.open(parts.get(0).toBytes());
        int newSections = 0;
        for (int i = 0; i < cuts.size(); i++) {
            boolean inSection = doc.range(cuts.get(i) - 1, cuts.get(i))
                    .sectionIndex()
                    .equals(doc.range(cuts.get(i), cuts.get(i) + 1).sectionIndex());
            joined.append(
                    Sequence.open(parts.get(i + 1).toBytes()),
                    ImportOptions.defaults().withTargetSection(flowing && inSection));
            newSections += inSection && !flowing ? 1 : 0;
        }
        Saved saved = Saved.of(joined);

        compareText(doc, cuts, parts, joined.body().text(), where);
        assertThat(labels(joined)).as("the labels" + where).isEqualTo(labels(doc));
        assertThat(notes(joined)).as("the notes" + where).isEqualTo(notes(doc));
        assertThat(joined.sections().count())
                .as("the sections" + where)
                .isEqualTo(doc.sections().count() + newSections);
        assertThat(Soundness.faults(Saved.of(file))).as("faults" + where).containsAll(Soundness.faults(saved));
        compareCensus(Census.of(file), cuts, Census.of(saved.bytes()), where);
    }

    private static void compareText(Doc doc, List<Integer> cuts, List<Doc> parts, String joined, String where) {
        String text = doc.body().text();
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            String own = text.substring(i == 0 ? 0 : cuts.get(i - 1), i < cuts.size() ? cuts.get(i) : text.length());
            pattern.append(Pattern.quote(own)).append(needsParagraphAfter(parts.get(i)) ? "\r?" : "");
        }
        if (!joined.matches(pattern.toString())) {
            assertThat(Mismatch.visible(joined)).as("the text" + where).isEqualTo(Mismatch.visible(text));
        }
    }

    /** A seam may add an empty paragraph only after a block that is no paragraph, or a mark that is a tracked change. */
    private static boolean needsParagraphAfter(Doc part) {
        Saved saved = Saved.of(part.toBytes());
        if (!saved.entries().containsKey("word/document.xml")) {
            return false;
        }
        List<Element> blocks = new ArrayList<>(Dom.children(Dom.at(saved.root("word/document.xml"), "body")));
        blocks.removeIf(block -> block.getLocalName().matches("sectPr|.*Start|.*End"));
        Element last = blocks.get(blocks.size() - 1);
        int end = part.body().end();
        Range paragraph = part.range(Math.max(0, end - 1), end).expand(Unit.PARAGRAPH);
        return !last.getLocalName().equals("p")
                || (paragraph.length() == 1 && part.lists().at(paragraph).isPresent())
                || Dom.children(Dom.at(last, "pPr", "rPr")).stream()
                        .anyMatch(mark -> mark.getLocalName().matches("ins|del|moveFrom|moveTo"));
    }

    private static List<String> labels(Doc doc) {
        return doc.lists().in(doc.body()).labels();
    }

    private static List<String> notes(Doc doc) {
        return Stream.concat(doc.footnotes().stream(), doc.endnotes().stream())
                .map(note -> note.number() + note.text())
                .toList();
    }

    /** What a cut went through is there once for each piece. Each section may have a copy of the headers that it had. */
    private static void compareCensus(Census before, List<Integer> cuts, Census after, String where) {
        Map<String, Integer> surplus = new TreeMap<>();
        Map<String, Integer> allowed = new HashMap<>();
        for (Item item : before.items()) {
            surplus.merge(nameOf(item), -1, Integer::sum);
            Item outer = outermost(item);
            long pieces = cuts.stream()
                    .filter(cut -> outer.start < cut && cut < outer.end)
                    .count();
            allowed.merge(nameOf(item), isOfSection(item) ? cuts.size() : (int) pieces, Integer::sum);
        }
        after.items().forEach(item -> surplus.merge(nameOf(item), 1, Integer::sum));
        // The second piece of a hidden bookmark gets a name that keeps only the prefix.
        int pieces = allowed.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("bookmark _"))
                .mapToInt(Map.Entry::getValue)
                .sum();
        surplus.keySet().stream()
                .filter(name -> name.startsWith("bookmark _") && !allowed.containsKey(name))
                .limit(pieces)
                .forEach(name -> allowed.put(name, 1));
        surplus.entrySet()
                .removeIf(
                        entry -> entry.getValue() >= 0 && entry.getValue() <= allowed.getOrDefault(entry.getKey(), 0));
        assertThat(surplus).as("how the census differs" + where).isEmpty();
    }

    /** The second piece of a bookmark gets another name, which the references in its part follow. */
    private static String nameOf(Item item) {
        boolean namesBookmarks = item.kind == Kind.BOOKMARK || item.kind == Kind.FIELD || item.kind == Kind.LINK;
        return item.kind + " " + (namesBookmarks ? item.name.replaceAll("(_\\d+)+\\b", "") : item.name);
    }

    private static boolean isOfSection(Item item) {
        return outermost(item).kind == Kind.SECTION || outermost(item).kind == Kind.HEADER;
    }

    /** Gives the item in the body that an item is, or lies in the story of. */
    private static Item outermost(Item item) {
        return item.story.holder == null ? item : outermost(item.story.holder);
    }
}
