package io.github.docrange.internal.model.note;

import io.github.docrange.internal.model.section.PageStarts;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlTree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The notes whose marks the body's text shows, in order, with their numbers as shown. The body is read only as far as a
 * question needs, and an edit makes it forget only what lies from there on.
 */
public final class NoteIndex {
    /** A section: the paragraph that ends it, or null for the last, how it numbers notes, and how it starts. */
    private record Section(
            @Nullable Para last,
            NoteRules footnotes,
            NoteRules endnotes,
            @Nullable String type) {}

    /** How far the counting has come, with the position of the last footnote's mark. */
    private record Count(int section, int footnotes, int endnotes, int lastMark) {}

    private static final long MARKS = Node.bitsFor("footnoteReference", "endnoteReference");

    private final Document document;
    private final TreeMap<Integer, NoteMark> byPosition = new TreeMap<>();
    private final IdentityHashMap<Node, NoteMark> byNote = new IdentityHashMap<>();
    private final IdentityHashMap<Node, String> numbers = new IdentityHashMap<>();
    private List<Object> sectionsState = List.of();
    private List<Section> sections = List.of();
    private @Nullable TextStory heard;

    /** The count at the start, and at the end of each paragraph that changed it. */
    private final TreeMap<Integer, Count> counts = new TreeMap<>();

    /** Where the first paragraph that has yet to be read starts. */
    private int known;

    private NoteIndex(Document document) {
        this.document = document;
    }

    public static NoteIndex of(Document document) {
        return document.service(NoteIndex.class, NoteIndex::new);
    }

    /** Lists the marks of a type that lie in each of some spans, of any story. */
    public List<NoteMark> in(List<Span> spans, NoteType type) {
        int from = 0;
        int to = Integer.MAX_VALUE;
        for (Span span : spans) {
            from = Math.max(from, span.start());
            to = span.story() == document.body() ? Math.min(to, span.end()) : 0;
        }
        return within(Math.min(from, to), to).stream()
                .filter(mark -> mark.type() == type)
                .toList();
    }

    /** Lists the marks, of both types, that start in a stretch of the body. */
    public List<NoteMark> within(int from, int to) {
        readUntil(() -> known >= to);
        return List.copyOf(byPosition.subMap(from, to).values());
    }

    /** Gives the mark of a note's element, or null if the text shows none. */
    public @Nullable NoteMark markOf(Node note) {
        readUntil(() -> byNote.containsKey(note));
        return byNote.get(note);
    }

    /** Gives the number or custom mark shown for a note's element or for its reference, or null if the text shows none. */
    public @Nullable String numberOf(Node noteOrReference) {
        Node note = noteOrReference.name().endsWith("Reference")
                ? NoteParts.of(document).noteOf(noteOrReference)
                : noteOrReference;
        return note == null || markOf(note) == null ? null : numbers.get(note);
    }

    /** Gives a value that stays equal for as long as the marks and their numbers surely do. */
    public List<Object> state() {
        XmlTree body = document.parts().main().tree();
        return List.of(body, body.version(), settingsVersion());
    }

    private long settingsVersion() {
        Part settings = document.parts().find(PartKind.SETTINGS);
        return settings == null ? -1 : settings.tree().version();
    }

    private void readUntil(BooleanSupplier enough) {
        TextStory body = document.body();
        int length = body.length();
        if (!body.root().mayHold(MARKS)) {
            forgetFrom(0);
            return;
        }
        refresh(body);
        Para para = known < length ? body.paraAt(known) : null;
        for (; para != null && !enough.getAsBoolean(); para = para.next()) {
            known += para.length();
            if (para.length() > 0) {
                read(para);
            }
        }
    }

    /** A section's rules stand at its end, so a change to them makes all that was counted doubtful. */
    private void refresh(TextStory body) {
        if (heard != body) {
            heard = body;
            body.listen(this::forgetFrom);
            forgetFrom(0);
        }
        List<Object> state = List.of(body, body.sectionVersion(), settingsVersion());
        if (!state.equals(sectionsState)) {
            List<Section> now = sections(body);
            if (!now.equals(sections)) {
                sections = now;
                forgetFrom(0);
            }
            sectionsState = state;
        }
    }

    private void forgetFrom(int position) {
        known = Math.min(known, position);
        Map<Integer, NoteMark> doubtful = byPosition.tailMap(known);
        for (NoteMark mark : doubtful.values()) {
            byNote.remove(mark.note());
            numbers.remove(mark.note());
        }
        doubtful.clear();
        counts.tailMap(known, false).clear();
        counts.put(0, new Count(0, 0, 0, 0));
    }

    private List<Section> sections(TextStory body) {
        List<Section> found = new ArrayList<>();
        for (Node properties : NoteRules.sections(document)) {
            Para last = body.paraOf(properties);
            if (last == null || last.mark() != 0) {
                found.add(section(last, properties));
            }
        }
        found.add(section(null, null));
        return found;
    }

    private Section section(@Nullable Para last, @Nullable Node properties) {
        return new Section(
                last,
                NoteRules.of(document, NoteType.FOOTNOTE, properties),
                NoteRules.of(document, NoteType.ENDNOTE, properties),
                properties == null ? null : properties.val("type"));
    }

    private void read(Para para) {
        Count before = counts.lastEntry().getValue();
        Section section = sections.get(before.section);
        Count count = para.node().mayHold(MARKS) ? countMarks(para, before) : before;
        if (para == section.last) {
            Section next = sections.get(count.section + 1);
            count = new Count(
                    count.section + 1,
                    next.footnotes.restart().equals("eachSect") ? 0 : count.footnotes,
                    next.endnotes.restart().equals("eachSect") ? 0 : count.endnotes,
                    count.lastMark);
        }
        if (!count.equals(before)) {
            counts.put(known, count);
        }
    }

    private Count countMarks(Para para, Count before) {
        Section section = sections.get(before.section);
        int footnotes = before.footnotes;
        int endnotes = before.endnotes;
        int lastMark = before.lastMark;
        boolean byPage = section.footnotes.restart().equals("eachPage");
        Atoms atoms = Atoms.read(para, para);
        for (int i = 0; i < atoms.all().size(); i++) {
            NoteMark mark = NoteMark.read(document, atoms, i);
            if (mark != null && mark.type() == NoteType.FOOTNOTE) {
                footnotes = add(mark, section.footnotes, byPage && !onOnePage(lastMark, mark.start()) ? 0 : footnotes);
                lastMark = mark.start();
            } else if (mark != null) {
                endnotes = add(mark, section.endnotes, endnotes);
            }
        }
        return new Count(before.section, footnotes, endnotes, lastMark);
    }

    private boolean onOnePage(int one, int other) {
        PageStarts pages = PageStarts.of(document);
        return pages.indexAt(one) == pages.indexAt(other);
    }

    /** Notes a mark that follows so many numbered ones, and gives how many there are with it. */
    private int add(NoteMark mark, NoteRules rules, int count) {
        boolean numbered = mark.custom() == null;
        if (byNote.putIfAbsent(mark.note(), mark) == null) {
            byPosition.put(mark.start(), mark);
            numbers.put(
                    mark.note(),
                    numbered
                            ? rules.show(rules.start() + count)
                            : document.body().text(mark.start() + 1, mark.end()));
        }
        return numbered ? count + 1 : count;
    }
}
