package io.github.docrange.internal.control;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A content control: a {@code w:sdt} around runs, paragraphs, a cell or rows. */
final class Sdt extends FormItem {
    Sdt(TextStory story, Node node) {
        super(story, node);
    }

    Node properties() {
        return Objects.requireNonNullElseGet(node.child("sdtPr"), () -> Node.of("sdtPr"));
    }

    @Override
    public ControlKind kind() {
        return Controls.kindOf(node);
    }

    @Override
    public String tag() {
        return Objects.requireNonNullElse(properties().val("tag"), "");
    }

    @Override
    public String title() {
        return Objects.requireNonNullElse(properties().val("alias"), "");
    }

    @Override
    public List<String> choices() {
        return items().stream().map(Sdt::shown).toList();
    }

    @Override
    public boolean isAlive() {
        return super.isAlive() && !RevisionMarkup.isControlDeleted(node);
    }

    /** Tells whether it stands around one paragraph whose mark is a tracked deletion, so that accepting that dissolves it. */
    boolean losesItsOnlyMark() {
        Node paragraph = isInline() ? null : Blocks.firstParagraph(node);
        Para para = paragraph != null && paragraph == Blocks.lastParagraph(node) ? story.paraOf(paragraph) : null;
        return para != null && para.mark() == 0;
    }

    /** Tells whether it stands around paragraphs that are all tracked deletions, so that accepting them removes it too. */
    boolean hasOnlyDeletedParagraphs() {
        return RevisionMarkup.mayHoldDeletion(node) && !isInline() && TextLength.block(node) == 0;
    }

    @Override
    public Span span() {
        requireAlive();
        Span whole = new NodePositions(story).span(node);
        return isInline() || !node.peek("tr").isEmpty() ? whole : story.span(whole.start(), whole.endBeforeMark());
    }

    @Override
    public String value() {
        if (kind() == ControlKind.CHECK_BOX) {
            Node checked = properties().at("w14:checkbox", "w14:checked");
            return Boolean.toString(checked != null && Node.isTrue(checked.attr("w14:val", "true")));
        }
        // Marks.plain drops one final paragraph mark. Adding one keeps the mark before an empty last paragraph in the
        // value.
        return showsPlaceholder() ? "" : Marks.plain(span().text() + Marks.PARAGRAPH);
    }

    @Override
    public @Nullable LocalDate date() {
        Node date = properties().child("date");
        return date == null || value().isEmpty() ? null : ControlDates.read(date, value());
    }

    /** Gives the value in the form in which it is written to a data store. */
    String storedValue() {
        String value = value();
        LocalDate date = date();
        if (date != null) {
            return switch (Objects.requireNonNullElse(properties().val("date", "storeMappedDataAs"), "dateTime")) {
                case "text" -> value;
                case "date" -> date.toString();
                default -> ControlDates.full(date);
            };
        }
        return items().stream()
                .filter(item -> shown(item).equals(value))
                .findFirst()
                .map(item -> item.attr("value", value))
                .orElse(value);
    }

    @Override
    void write(String value) {
        show(value, true);
        Bindings.push(this);
    }

    /**
     * Shows a value, leaving the store alone.
     *
     * @param fromUser whether the value is a user's, and so is refused if it is no choice or no date, or cannot be tracked
     */
    void show(String value, boolean fromUser) {
        if (!holdsValue()) {
            throw refusal("set", "it holds a picture, a table, other controls or generated content; edit its range()");
        }
        switch (kind()) {
            case CHECK_BOX -> check(fromUser ? state(value) : Boolean.TRUE.equals(parseState(value)), fromUser);
            case DROP_DOWN, COMBO_BOX -> showChoice(value, fromUser);
            case DATE -> showDate(value, fromUser);
            default -> fill(value);
        }
    }

    boolean holdsValue() {
        return kind() != ControlKind.PICTURE
                && kind() != ControlKind.OTHER
                && node.peek("sdt", "tr").isEmpty();
    }

    private void check(boolean on, boolean fromUser) {
        if (value().equals(Boolean.toString(on)) && span().text().equals(glyph(on))) {
            return;
        }
        if (fromUser) {
            story.document().refuseIfTracking("check or uncheck " + this);
        }
        storeChecked(on);
        Node state = properties().at("w14:checkbox", on ? "w14:checkedState" : "w14:uncheckedState");
        String font = state == null ? NewControls.BOX_FONT : state.attr("w14:font", NewControls.BOX_FONT);
        fill(glyph(on));
        Runs.each(story, List.of(span()), run -> run.ensure("rPr").put(NewControls.fonts(font)), mark -> {});
    }

    private void storeChecked(boolean on) {
        properties()
                .ensure("w14:checkbox")
                .drop("w14:checked")
                .prepend(Node.of("w14:checked").set("w14:val", on ? "1" : "0"));
    }

    /** Makes the state that is stored beside the text agree with the text, once the call that changes the text has ended. */
    void followTextLater() {
        if (Controls.isPlain(node) && kind() != ControlKind.TEXT) {
            story.document().afterChange(this::followText);
        }
    }

    private void followText() {
        if (!isAlive() || showsPlaceholder()) {
            return;
        }
        Node picker = properties().child("date");
        Node list = list();
        if (picker != null) {
            ControlDates.follow(picker, value());
        } else if (list != null && list.attr("lastValue") != null) {
            list.set("lastValue", storedValue());
        } else if (kind() == ControlKind.CHECK_BOX) {
            Boolean on = stateShownBy(span().text().strip());
            if (on == null) {
                span().report(
                                DiagnosticKind.DATA_NOT_UPDATED,
                                "The state of " + this + " is still " + value() + ": its text "
                                        + Marks.quote(span().text())
                                        + " is neither of its two symbols. Use setChecked.");
            } else if (!value().equals(on.toString())) {
                storeChecked(on);
            }
        }
    }

    /** Reads a check box's text: its own two symbols, the ballot boxes of Unicode, or nothing. */
    private @Nullable Boolean stateShownBy(String text) {
        // A symbol font's character is stored with or without the offset of the private use area.
        String symbol =
                text.length() == 1 && text.charAt(0) >> 8 == 0xF0 ? Character.toString(text.charAt(0) & 0xFF) : text;
        for (boolean on : new boolean[] {true, false}) {
            if (text.equals(glyph(on)) || symbol.equals(glyph(on))) {
                return on;
            }
        }
        return switch (text) {
            case CHECKED, "\u2611" -> Boolean.TRUE;
            case UNCHECKED, "" -> Boolean.FALSE;
            default -> null;
        };
    }

    private String glyph(boolean on) {
        Node state = properties().at("w14:checkbox", on ? "w14:checkedState" : "w14:uncheckedState");
        String hex = state == null ? "" : state.attr("w14:val", "");
        if (!hex.matches("[0-9A-Fa-f]{2,4}")) {
            return on ? CHECKED : UNCHECKED;
        }
        return Character.toString(Integer.parseInt(hex, 16));
    }

    private void showChoice(String value, boolean fromUser) {
        Predicate<Node> byText = item -> shown(item).equals(value);
        Predicate<Node> byValue = item -> value.equals(item.attr("value"));
        Node item = items().stream()
                .filter(fromUser ? byText : byValue)
                .findFirst()
                .or(() -> items().stream().filter(byText.or(byValue)).findFirst())
                .orElse(null);
        if (item == null && fromUser && !value.isEmpty() && kind() == ControlKind.DROP_DOWN) {
            throw noSuchChoice(value);
        }
        Objects.requireNonNull(list()).set("lastValue", null);
        fill(item == null || value.isEmpty() ? value : shown(item));
    }

    private void showDate(String value, boolean fromUser) {
        Node picker = properties().ensure("date");
        LocalDate date = ControlDates.parse(picker, value);
        if (date == null && fromUser && !value.isEmpty()) {
            throw refusal("set", Marks.quote(value) + " is no date; write it as 2026-03-01");
        }
        // A revision cannot hold the stored date. If the change is rejected, the date is read again from the old text.
        picker.set("fullDate", date == null ? null : ControlDates.full(date));
        fill(date == null ? value : ControlDates.format(picker, date));
    }

    private void fill(String value) {
        if (showsPlaceholder() && value.isEmpty()) {
            return;
        }
        String text = isInline() || kind() != ControlKind.RICH_TEXT ? inOneParagraph(value) : value;
        Content content = Content.of(text);
        if (text.indexOf(Marks.LINE_BREAK) >= 0) {
            PlainControls.allowLineBreaks(node);
        }
        if (!story.document().isTracking()) {
            dropPlaceholder();
        }
        Span old = span();
        if (old.start() < old.end()
                || (!isInline() && Blocks.firstParagraph(node) != null && content.breaksParagraphs())) {
            Editor.apply(story, Edit.replace(old.start(), old.end(), content));
        } else if (!text.isEmpty()) {
            addFirstParagraph();
            runs(properties().child("rPr"), text).forEach(run -> Additions.of(story.document(), append(run)));
        }
        if (text.isEmpty() && !story.document().isTracking()) {
            NewControls.placeholderRuns(story.document(), properties().child("rPr"), Placeholders.prompt(this))
                    .forEach(this::append);
            node.ensure("sdtPr").put(Node.of("showingPlcHdr"));
        }
    }

    private void dropPlaceholder() {
        if (showsPlaceholder() && holdsValue()) {
            Span old = span();
            Editor.apply(story, Edit.delete(old.start(), old.end()));
            properties().drop("showingPlcHdr");
            if (story.document().isTracking()) {
                // No revision records this state, and a rejection needs it. An acceptance removes the control.
                properties().put(Node.of("showingPlcHdr"));
            }
        }
    }

    /** Marks the control as showing its placeholder if a rejection has brought that back. */
    void recognizePlaceholder() {
        // The control may lie in a note or text box whose own deletion has yet to be rejected.
        if (node.isIn(story.root()) && !showsPlaceholder() && Placeholders.isRecognizable(this)) {
            node.ensure("sdtPr").put(Node.of("showingPlcHdr"));
        }
    }

    /**
     * Records the first paragraph of a control that has none. Rejecting a control's only paragraph removes the control, so
     * it is tracked as a new control that replaces an empty copy.
     */
    private void addFirstParagraph() {
        Document document = story.document();
        if (document.isTracking() && !isInline() && Blocks.firstParagraph(node) == null) {
            Removal.unwrapControl(document, node.addBefore(node.copy()));
            FreshIds.give(document, node);
            Additions.markOf(document, node.ensure("sdtContent").add(Node.of("p")));
            Additions.tagsOf(document, node);
        }
    }

    private Node append(Node run) {
        Node holder = isInline() ? node.ensure("sdtContent") : Blocks.lastParagraph(node);
        if (holder == null) {
            holder = node.ensure("sdtContent").add(Node.of("p"));
        }
        Node last = holder.last();
        return last != null && last.is(AnchorKind.CONTROL_INSERTION.start) ? last.addBefore(run) : holder.add(run);
    }

    @Override
    void removeAndKeepText() {
        if (!story.document().isTracking()) {
            Bindings.pushIfEdited(this);
        }
        dropPlaceholder();
        Removal.unwrapControl(story.document(), node);
    }

    private boolean showsPlaceholder() {
        return properties().isOn("showingPlcHdr");
    }

    private boolean isInline() {
        return Controls.isInline(node);
    }

    private @Nullable Node list() {
        Node list = properties().child("dropDownList");
        return list != null ? list : properties().child("comboBox");
    }

    private List<Node> items() {
        Node list = list();
        return list == null ? List.of() : list.children("listItem");
    }

    private static String shown(Node item) {
        return item.attr("displayText", item.attr("value", ""));
    }
}
