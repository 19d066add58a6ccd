package io.github.docrange.internal.assembly;

import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.model.section.PageSetup;
import io.github.docrange.internal.model.section.PageStarts;
import io.github.docrange.internal.property.PropertyStore;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.SectionStart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each part its last section, and its first one the headers and the page number that it had from earlier pages. */
final class SplitSections {
    private static final int UNKNOWN = -1;

    private final Document source;
    private final List<BodySection> sections;

    /** For each section, the references to the headers and footers that it has or inherits, by their element and type. */
    private final List<Map<String, Node>> headers = new ArrayList<>();

    /** The pages that Word recorded, if they can be trusted. */
    private final @Nullable PageStarts pages;

    /** The number that each section's first page shows, where the pages are known. */
    private final int[] firstNumbers;

    SplitSections(Document source) {
        this.source = source;
        sections = BodySection.all(source);
        Map<String, Node> inherited = new LinkedHashMap<>();
        for (BodySection section : sections) {
            inherited.putAll(SectionBreaks.headerReferencesByKind(section.properties()));
            headers.add(new LinkedHashMap<>(inherited));
        }
        pages = completePages(source);
        firstNumbers = new int[sections.size()];
        for (int i = 0; pages != null && i < firstNumbers.length; i++) {
            firstNumbers[i] = firstNumber(i, pages);
        }
    }

    /** The recorded breaks are trusted only if they make as many pages as the file's statistics say. */
    private static @Nullable PageStarts completePages(Document source) {
        if (!source.body().root().mayHold("lastRenderedPageBreak")) {
            return null;
        }
        PageStarts pages = PageStarts.of(source);
        String count = Integer.toString(pages.indexAt(source.body().length()) + 1);
        return count.equals(new PropertyStore(source).pageCount()) ? pages : null;
    }

    private int firstNumber(int index, PageStarts known) {
        BodySection section = sections.get(index);
        Node numbering = section.properties().child("pgNumType");
        int stated = numbering == null ? UNKNOWN : numbering.intAttr("start", UNKNOWN);
        if (stated >= 0 || index == 0) {
            return stated >= 0 ? stated : 1;
        }
        int number = numberAt(section.span().start(), index - 1, known);
        SectionStart start = PageSetup.start(section);
        return start == (number % 2 == 0 ? SectionStart.ODD_PAGE : SectionStart.EVEN_PAGE) ? number + 1 : number;
    }

    private int numberAt(int position, int section, PageStarts known) {
        return firstNumbers[section]
                + known.indexAt(position)
                - known.indexAt(sections.get(section).span().start());
    }

    void complete(SplitPart part) {
        int from = part.stretch.start();
        int index = BodySection.indexAt(source, from);
        // The body's last section may have no paragraph, and then goes with the text before it.
        int lastIndex = part.slice.end == null && !part.slice.paragraphs.isEmpty()
                ? sections.size() - 1
                : BodySection.indexAt(source, Math.max(from, part.stretch.end() - 1));
        Node ending = sections.get(lastIndex).ending();
        Node first = null;
        for (BodySlice.Copied paragraph : part.slice.paragraphs) {
            Node stored = paragraph.copy().mayHold("sectPr") ? paragraph.copy().at("pPr", "sectPr") : null;
            Node original = stored == null ? null : paragraph.original().at("pPr", "sectPr");
            if (stored != null && original == ending) {
                // The break at the very end becomes the properties of the body's last section.
                stored.remove();
            } else if (stored != null && original == sections.get(index).ending()) {
                first = stored;
            }
        }
        Node last = sections.get(lastIndex).properties().copy();
        part.body.append(last);
        first = first != null ? first : last;
        Map<String, Node> inherited = new LinkedHashMap<>(headers.get(index));
        inherited.keySet().removeAll(SectionBreaks.headerReferencesByKind(first).keySet());
        for (Node reference : inherited.values()) {
            first.prepend(reference.copy());
        }
        int sectionStart = sections.get(index).span().start();
        if (from > sectionStart) {
            first.drop("type");
            if (!isOnOnePage(sectionStart, from)) {
                dropTitlePage(first, index, lastIndex);
            }
        }
        int number = pages == null || from == 0 ? UNKNOWN : numberAt(from, index, pages);
        if (number != UNKNOWN && (number != 1 || first.child("pgNumType") != null)) {
            first.ensure("pgNumType").set("start", number);
        }
    }

    private boolean isOnOnePage(int one, int other) {
        return pages != null && pages.indexAt(one) == pages.indexAt(other);
    }

    /** The section's first page lies in an earlier part, and so do its header and footer, unless a later section inherits them. */
    private void dropTitlePage(Node first, int index, int lastIndex) {
        if (!first.isOn("titlePg")) {
            return;
        }
        first.drop("titlePg");
        SectionBreaks.headerReferencesByKind(first).forEach((slot, reference) -> {
            if (reference.attr("type", "").equals("first")
                    && IntStream.rangeClosed(index + 1, lastIndex)
                            .noneMatch(later -> sections.get(later).properties().isOn("titlePg")
                                    && headers.get(later).get(slot)
                                            == headers.get(index).get(slot))) {
                reference.remove();
            }
        });
    }
}
