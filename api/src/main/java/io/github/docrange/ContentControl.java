package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.arrangement.RepeatingSections;
import io.github.docrange.internal.control.FormItem;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One content control or legacy form field. It follows edits. Locks and protection bind people in Word, not this class. */
public final class ContentControl {
    private final Doc doc;
    private final FormItem item;

    ContentControl(Doc doc, FormItem item) {
        this.doc = doc;
        this.item = item;
    }

    /** Tells what it holds. */
    public ControlKind kind() {
        return item.kind();
    }

    /** Tells whether it is a legacy form field. */
    public boolean isLegacy() {
        return item.isLegacy();
    }

    /** Gives the tag, or a legacy field's name; empty if it has none. */
    public String tag() {
        return item.tag();
    }

    /** Gives the title, or a legacy field's status bar text; empty if it has none. */
    public String title() {
        return item.title();
    }

    /** Lists the choices of a drop-down list or combo box, as they are shown. */
    public List<String> choices() {
        return item.choices();
    }

    /** Gives what it shows, without a last paragraph mark. For a legacy check box or list that is an empty range. */
    public Range range() {
        return doc.range(item.span());
    }

    /** Gives its plain text, which is empty while a placeholder shows. A check box gives {@code true} or {@code false}. */
    public String value() {
        return item.value();
    }

    /**
     * Sets the value: text, a choice or its stored value, {@code true} or {@code false}, or a date such as {@code
     * 2026-03-01}. An empty one brings the placeholder back. A data-bound control updates its store, and the other
     * controls that are bound to the same place.
     *
     * @throws DocException if the value does not fit, or the control holds a picture, a table or other controls
     */
    public ContentControl setValue(String value) {
        item.setValue(Objects.requireNonNull(value, "value"));
        return this;
    }

    /** Tells whether this is a check box that is checked. */
    public boolean isChecked() {
        return kind() == ControlKind.CHECK_BOX && Boolean.parseBoolean(value());
    }

    /** Checks or unchecks a check box. Word has no revision for that, so it is refused while edits are tracked. */
    public ContentControl setChecked(boolean checked) {
        require(ControlKind.CHECK_BOX, "check");
        return setValue(Boolean.toString(checked));
    }

    /** Gives the date of a date control that shows one. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(item.date());
    }

    /** Sets the date of a date control, which shows it in its own format and language. */
    public ContentControl setDate(LocalDate date) {
        require(ControlKind.DATE, "put a date in");
        return setValue(date.toString());
    }

    /** Removes the control and leaves what it shows, apart from a placeholder. */
    public void unwrap() {
        doc.contentControls().takeOut(this, item.standsAlone(), item::unwrap);
    }

    /** Lists the items of a repeating section. Any other control has none. */
    public List<ContentControl> items() {
        return handles(RepeatingSections.itemsOf(item));
    }

    /**
     * Puts a copy of this item of a repeating section after it, and gives the copy.
     *
     * @throws DocException if this is no such item
     */
    public ContentControl insertItemAfter() {
        return handles(RepeatingSections.copies(item, 2)).get(1);
    }

    /** Deletes this item of a repeating section with all that it holds. */
    public void deleteItem() {
        RepeatingSections.copies(item, 0);
    }

    /** Makes this item of a repeating section stand once for each value, as {@link Range#repeat} does a range, and gives the copies. */
    public <T extends @Nullable Object> List<ContentControl> repeat(
            Iterable<? extends T> values, BiConsumer<? super ContentControl, ? super T> filler) {
        Objects.requireNonNull(filler, "filler");
        return handles(RepeatingSections.<T>forEach(
                item, values, (copy, value) -> filler.accept(new ContentControl(doc, copy), value)));
    }

    private List<ContentControl> handles(List<FormItem> items) {
        return items.stream().map(each -> new ContentControl(doc, each)).toList();
    }

    private void require(ControlKind wanted, String action) {
        if (kind() != wanted) {
            throw item.refusal(action, "it is no " + wanted + " control");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContentControl that && that.item.equals(item);
    }

    @Override
    public int hashCode() {
        return item.hashCode();
    }

    @Override
    public String toString() {
        return item.toString();
    }
}
