package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.field.FieldCode;
import io.github.docrange.internal.field.FieldEdits;
import io.github.docrange.internal.field.Updater;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A simple or complex field. It follows edits; once it has been deleted or unlinked, its methods throw a {@link DocException}. */
public final class Field {
    private final Doc doc;
    final LiveField live;

    Field(Doc doc, LiveField live) {
        this.doc = doc;
        this.live = live;
    }

    /** Gives the first word of the code in capitals, such as "PAGE". */
    public String type() {
        return live.site().type();
    }

    /** Gives the code, with those of nested fields. */
    public FieldCode code() {
        return live.site().code();
    }

    /** Gives the range of the result. It is empty for a field without one, and for one in the code of another. */
    public Range range() {
        FieldSite site = live.site();
        return doc.range(site.story.span(site.start(), site.end()));
    }

    /** Gives the stored result, also for a field in the code of another. */
    public String result() {
        return live.site().result();
    }

    /** Tells whether updates leave the field alone. */
    public boolean isLocked() {
        return live.site().isLocked();
    }

    /** Tells whether the field is still in the document. One in the code or result of another goes with that. */
    public boolean exists() {
        return live.find() != null;
    }

    /** Replaces the code. The result stays until it is updated. */
    public Field setCode(FieldCode code) {
        FieldEdits.setCode(live, Objects.requireNonNull(code, "code"));
        return this;
    }

    /** Replaces the result, and keeps the field. */
    public Field setResult(String text) {
        FieldEdits.setResult(live, Objects.requireNonNull(text, "text"));
        return this;
    }

    /** Locks the field against updates, here and in Word, or unlocks it. This cannot be tracked. */
    public Field setLocked(boolean locked) {
        FieldEdits.setLocked(live, locked);
        return this;
    }

    /** Updates this field alone. A reference shows the stored results of the fields in its target, so update those first. */
    public FieldReport update() {
        return new FieldReport(doc, Updater.update(doc.document, () -> List.of(live.site())));
    }

    /** Removes the field and leaves its result, with any fields in that, as ordinary content. */
    public Range unlink() {
        Range result = range();
        doc.fields().takeOut(this, live.standsAlone(), () -> FieldEdits.unlink(live));
        return result;
    }

    /** Removes the field with its result, and gives the empty range where it was. */
    public Range delete() {
        Range place = range();
        doc.fields().takeOut(this, live.standsAlone(), () -> FieldEdits.delete(live));
        return place;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field that && live.equals(that.live);
    }

    @Override
    public int hashCode() {
        return live.hashCode();
    }

    @Override
    public String toString() {
        return exists() ? "{ " + code() + " }" : "a deleted field";
    }
}
