package io.github.docrange;

import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.model.section.PageSetup;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.section.HeaderSlot;
import io.github.docrange.internal.section.SectionEdits;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One section of the body. It is known by its end, so after a break is put into it, this is the part after the break.
 * While edits are tracked, a change to its setup is a revision.
 */
public final class Section {
    private final Doc doc;
    private final BodySection section;

    Section(Doc doc, BodySection section) {
        this.doc = doc;
        this.section = section;
    }

    /** Gives its zero-based place among the document's sections. */
    public int index() {
        return section.index();
    }

    /** Gives its text, with the paragraph mark that holds its break. */
    public Range range() {
        return doc.range(section.span());
    }

    /** Tells where it begins. */
    public SectionStart start() {
        return PageSetup.start(section);
    }

    /** Sets where it begins. */
    public Section setStart(SectionStart start) {
        SectionEdits.setStart(section, Objects.requireNonNull(start, "start"));
        return this;
    }

    /** Gives the size of its pages as they are turned. */
    public PageSize pageSize() {
        return PageSetup.size(section);
    }

    /** Sets the width and height of its pages, and with them the orientation. A side is from 0.1 to 22 inches. */
    public Section setPageSize(PageSize size) {
        SectionEdits.setSize(section, Objects.requireNonNull(size, "size"));
        return this;
    }

    /** Tells which way its pages are turned. */
    public Orientation orientation() {
        return PageSetup.orientation(section);
    }

    /** Turns its pages. Each margin keeps its value. */
    public Section setOrientation(Orientation orientation) {
        return setPageSize(pageSize().turned(Objects.requireNonNull(orientation, "orientation")));
    }

    /** Gives its margins. */
    public Margins margins() {
        return PageSetup.margins(section);
    }

    /** Sets its margins, which must leave room on the page. */
    public Section setMargins(Margins margins) {
        SectionEdits.setMargins(section, Objects.requireNonNull(margins, "margins"));
        return this;
    }

    /** Gives the place of its primary header. This creates nothing. */
    public HeaderFooter header() {
        return header(HeaderKind.PRIMARY);
    }

    /** Gives the place of one of its headers. This creates nothing. */
    public HeaderFooter header(HeaderKind kind) {
        return new HeaderFooter(doc, new HeaderSlot(section, PartKind.HEADER, Objects.requireNonNull(kind, "kind")));
    }

    /** Gives the place of its primary footer. This creates nothing. */
    public HeaderFooter footer() {
        return footer(HeaderKind.PRIMARY);
    }

    /** Gives the place of one of its footers. This creates nothing. */
    public HeaderFooter footer(HeaderKind kind) {
        return new HeaderFooter(doc, new HeaderSlot(section, PartKind.FOOTER, Objects.requireNonNull(kind, "kind")));
    }

    /** Tells whether its first page has a header and footer of its own. */
    public boolean hasDifferentFirstPage() {
        return header(HeaderKind.FIRST_PAGE).isEnabled();
    }

    /** Sets whether its first page has a header and footer of its own. They are blank where none exists. */
    public Section setDifferentFirstPage(boolean different) {
        new HeaderSlot(section, PartKind.HEADER, HeaderKind.FIRST_PAGE).enable(different);
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Section that && that.section.equals(section);
    }

    @Override
    public int hashCode() {
        return section.hashCode();
    }
}
