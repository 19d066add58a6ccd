package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.link.LinkTarget;
import io.github.docrange.internal.link.LiveLink;
import io.github.docrange.internal.story.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hyperlink. It follows edits; once it has been deleted or unlinked, its methods throw a {@link DocException}. */
public final class Hyperlink {
    private final Doc doc;
    private final LiveLink link;

    Hyperlink(Doc doc, LiveLink link) {
        this.doc = doc;
        this.link = link;
    }

    /** Gives the linked text as a range. */
    public Range range() {
        return doc.range(link.span());
    }

    /** Gives the linked text. */
    public String text() {
        return link.span().text();
    }

    /** Gives the whole address, with its fragment. For a link inside the document it is {@code #} and the bookmark's name. */
    public String address() {
        return link.target().whole();
    }

    /** Gives the name of the bookmark, if the link leads to one in this document. */
    public Optional<String> bookmark() {
        LinkTarget target = link.target();
        return Optional.of(target.anchor())
                .filter(name -> !name.isEmpty() && target.address().isEmpty());
    }

    /** Gives the text that Word shows under the pointer, or "". */
    public String screenTip() {
        return link.target().tip();
    }

    /** Leads the link to another address, and keeps its text and screen tip. */
    public Hyperlink setAddress(String address) {
        link.setTarget(LinkTarget.ofAddress(address).withTip(screenTip()));
        return this;
    }

    /** Leads the link to a bookmark, which must exist. */
    public Hyperlink setBookmark(String name) {
        link.setTarget(LinkTarget.ofBookmark(doc.document, name).withTip(screenTip()));
        return this;
    }

    /** Sets the screen tip, or removes it for "". */
    public Hyperlink setScreenTip(String tip) {
        link.setTarget(link.target().withTip(Objects.requireNonNull(tip, "tip")));
        return this;
    }

    /** Replaces the linked text, and keeps the link. */
    public Hyperlink setText(String text) {
        range().setText(text);
        return this;
    }

    /** Removes the link and the Hyperlink style, and gives the text that stays. */
    public Range unlink() {
        List<Span> text = new ArrayList<>(1);
        doc.hyperlinks().takeOut(this, link.standsAlone(), () -> text.add(link.unlink()));
        return doc.range(text.get(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hyperlink that && link.equals(that.link);
    }

    @Override
    public int hashCode() {
        return link.hashCode();
    }

    @Override
    public String toString() {
        return link.isAlive() ? text() + " <" + address() + ">" : "a deleted hyperlink";
    }
}
