package io.github.docrange.internal.model.section;

import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.SectionStart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the body's pages start, as far as the file tells: at the breaks that Word recorded, and at page and section
 * breaks, after which Word may or may not record one too. It is read again after the body changes.
 */
public final class PageStarts {
    private static final long BREAKS = Node.bitsFor("br", "lastRenderedPageBreak");

    private final Document document;
    private final List<Integer> starts = new ArrayList<>();

    private boolean recorded;

    /** Whether the last page began at a page or section break, and has had no recorded break yet. */
    private boolean forced;

    private final SplitRows rows = new SplitRows();

    private PageStarts(Document document) {
        this.document = document;
        read();
    }

    /** Gives the pages as they are now. */
    public static PageStarts of(Document document) {
        return document.cache(
                        PageStarts.class,
                        it -> Dependency.onPart(it, Parts::main).and(Dependency.onPart(it, PartKind.STYLES)))
                .get(() -> new PageStarts(document));
    }

    /** Tells whether Word recorded any break. */
    public boolean isRecorded() {

        return recorded;
    }

    /** Gives the zero-based page of a position. */
    public int indexAt(int position) {

        int found = Collections.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }

    public List<Span> pages() {

        TextStory body = document.body();
        return IntStream.range(0, starts.size())
                .mapToObj(i -> body.span(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : body.length()))
                .toList();
    }

    private void read() {
        starts.add(0);
        List<BodySection> sections = BodySection.all(document);
        int section = 0;
        for (Para para = document.body().first(); para != null; para = para.next()) {
            if (para.mark() != 0
                    && Blocks.enclosing(para.node(), "tc") == null
                    && Effective.of(document).paragraph(para).isPageBreakBefore()) {
                add(ShownParagraphs.start(para), true);
            }
            if (para.node().mayHold(BREAKS)) {
                read(para);
            }
            if (para.endsSection()) {
                SectionStart next = PageSetup.start(sections.get(++section));
                if (next != SectionStart.CONTINUOUS && next != SectionStart.NEXT_COLUMN) {
                    add(para.end(), true);
                }
            }
        }
    }

    private void read(Para para) {
        for (Atom atom : Atoms.read(para, para).all()) {
            if (atom.text.equals("\f")) {
                // A break at the head of a row moves the row, and leaves no page that holds only itself.
                if (atom.start != starts.get(starts.size() - 1) || Blocks.enclosing(para.node(), "tc") == null) {
                    add(atom.end() == para.end() - 1 ? para.end() : atom.end(), true);
                }
            } else if (atom.node.is("lastRenderedPageBreak")) {
                recorded = true;
                if (rows.startsPage(atom) && !repeatsForced(atom.start)) {
                    add(atom.start, false);
                }
                forced = false;
            }
        }
    }

    /**
     * Tells whether a recorded break only repeats the page or section break before it. Word records it in the first run of the
     * page, so empty paragraphs, which have no run, may lie between the two.
     */
    private boolean repeatsForced(int position) {
        int at = starts.get(starts.size() - 1);
        while (forced && at < position && Marks.endsParagraph(document.body().charAt(at))) {
            at++;
        }
        return forced && at >= position;
    }

    private void add(int position, boolean byBreak) {
        if (position > starts.get(starts.size() - 1)
                && position < document.body().length()) {
            starts.add(position);
            forced = byBreak;
        }
    }
}
