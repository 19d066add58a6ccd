package io.github.docrange.internal.note;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.section.PageStarts;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Layout;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The notes whose marks the body's text shows, in order, with their numbers as shown. It is read again after the body or
 * the settings change, so ask for all the numbers that a batch needs before applying it.
 */
public final class NoteIndex {
    /** Counts the notes of one type. */
    private static final class Counter {
        int count;
        int lastMark;
    }

    private static final long MARKS = Node.landmarks("footnoteReference", "endnoteReference");

    private final Document document;
    private final TreeMap<Integer, NoteMark> byPosition = new TreeMap<>();
    private final IdentityHashMap<Node, NoteMark> byNote = new IdentityHashMap<>();
    private final IdentityHashMap<Node, String> numbers = new IdentityHashMap<>();
    private List<Object> state = List.of();

    private NoteIndex(Document document) {
        this.document = document;
    }

    public static NoteIndex of(Document document) {
        return document.service(NoteIndex.class, NoteIndex::new);
    }

    /** Lists the marks of a type. */
    public List<NoteMark> all(NoteType type) {
        return within(0, Integer.MAX_VALUE).stream()
                .filter(mark -> mark.type() == type)
                .toList();
    }

    /** Lists the marks of a type in a span of any story. */
    public List<NoteMark> in(Span span, NoteType type) {
        return span.story() != document.body()
                ? List.of()
                : within(span.start(), span.end()).stream()
                        .filter(mark -> mark.type() == type)
                        .toList();
    }

    /** Lists the marks, of both types, that start in a stretch of the body. */
    public List<NoteMark> within(int from, int to) {
        refresh();
        return List.copyOf(byPosition.subMap(from, to).values());
    }

    /** Gives the mark of a note's element, or null if the text shows none. */
    public @Nullable NoteMark markOf(Node note) {
        refresh();
        return byNote.get(note);
    }

    /** Gives the number or custom mark shown for a note's element or for its reference, or null if the text shows none. */
    public @Nullable String numberOf(Node noteOrReference) {
        refresh();
        return numbers.get(
                noteOrReference.name().endsWith("Reference")
                        ? NoteParts.of(document).noteOf(noteOrReference)
                        : noteOrReference);
    }

    private void refresh() {
        if (!state.equals(state())) {
            byPosition.clear();
            byNote.clear();
            numbers.clear();
            if (document.body().root().mayHold(MARKS)) {
                read(document.body());
            }
            state = state();
        }
    }

    private List<Object> state() {
        Part settings = document.parts().find(PartKind.SETTINGS);
        XmlTree body = document.parts().main().tree();
        return List.of(
                body, body.version(), settings == null ? -1L : settings.tree().version());
    }

    private void read(TextStory body) {
        Counter footnotes = new Counter();
        Counter endnotes = new Counter();
        Para next = body.first();
        for (Node section : NoteRules.sections(document)) {
            Para last = body.paraOf(section);
            if (last == null || last.mark() != 0) {
                next = readSection(next, last, section, footnotes, endnotes);
            }
        }
        readSection(next, null, null, footnotes, endnotes);
    }

    /** Reads from one paragraph to another, or to the end for null, and gives the paragraph after. */
    private @Nullable Para readSection(
            @Nullable Para first, @Nullable Para last, @Nullable Node section, Counter footnotes, Counter endnotes) {
        NoteRules foot = NoteRules.of(document, NoteType.FOOTNOTE, section);
        NoteRules end = NoteRules.of(document, NoteType.ENDNOTE, section);
        footnotes.count = foot.restart().equals("eachSect") ? 0 : footnotes.count;
        endnotes.count = end.restart().equals("eachSect") ? 0 : endnotes.count;
        boolean byPage = foot.restart().equals("eachPage");
        for (Para para = first; para != null; para = para.next()) {
            if (para.node().mayHold(MARKS)) {
                Layout layout = Layout.read(para, para);
                for (int i = 0; i < layout.atoms().size(); i++) {
                    NoteMark mark = NoteMark.read(document, layout, i);
                    if (mark != null && mark.type() == NoteType.FOOTNOTE) {
                        footnotes.count = byPage && !onOnePage(footnotes.lastMark, mark.start()) ? 0 : footnotes.count;
                        footnotes.lastMark = mark.start();
                        add(mark, foot, footnotes);
                    } else if (mark != null) {
                        add(mark, end, endnotes);
                    }
                }
            }
            if (para == last) {
                return para.next();
            }
        }
        return null;
    }

    private boolean onOnePage(int one, int other) {
        PageStarts pages = PageStarts.of(document);
        return pages.indexAt(one) == pages.indexAt(other);
    }

    private void add(NoteMark mark, NoteRules rules, Counter counter) {
        String number = mark.custom() == null
                ? rules.show(rules.start() + counter.count++)
                : document.body().text(mark.start() + 1, mark.end());
        if (byNote.putIfAbsent(mark.note(), mark) == null) {
            byPosition.put(mark.start(), mark);
            numbers.put(mark.note(), number);
        }
    }
}
