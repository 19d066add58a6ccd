package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.section.HeaderSlot;
import java.util.Optional;

/**
 * The place for one header or footer of a section, which may be empty. Word has no revision for creating, linking or
 * unlinking one, so those are refused while edits are tracked; edits to its text are tracked as any others.
 */
public final class HeaderFooter {
    private final Doc doc;
    private final HeaderSlot slot;

    HeaderFooter(Doc doc, HeaderSlot slot) {
        this.doc = doc;
        this.slot = slot;
    }

    /** Gives the section's own story, or the one that it takes from an earlier section. This creates nothing. */
    public Optional<Story> story() {
        return Optional.ofNullable(slot.story()).map(story -> new Story(doc, story));
    }

    /**
     * Gives the {@link #story()}, making an empty one for this section and those linked after it if there is none. It
     * also turns on the setting without which Word does not show this kind.
     */
    public Story getOrCreate() {
        return new Story(doc, slot.getOrCreate());
    }

    /** Tells whether Word shows this kind: the first page's needs a setting of the section, the even pages' one of the document. */
    public boolean isEnabled() {
        return slot.isEnabled();
    }

    /** Tells whether it is the same as in the section before. */
    public boolean isLinked() {
        return slot.isLinked();
    }

    /**
     * Makes it the same as in the section before. The section's own text is discarded.
     *
     * @throws DocException in the first section
     */
    public HeaderFooter link() {
        slot.link();
        return this;
    }

    /** Gives the section a story of its own, unless it has one: a copy, without bookmarks, of the one it was linked to. */
    public Story unlink() {
        return new Story(doc, slot.unlink());
    }

    @Override
    public String toString() {
        return slot.toString();
    }
}
