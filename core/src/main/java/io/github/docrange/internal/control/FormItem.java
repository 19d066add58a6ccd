package io.github.docrange.internal.control;

import io.github.docrange.error.DocException;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Direction;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A content control or a legacy form field. */
public abstract sealed class FormItem permits Sdt, LegacyField {
    static final String CHECKED = "\u2612";
    static final String UNCHECKED = "\u2610";

    final TextStory story;
    final Node node;

    FormItem(TextStory story, Node node) {
        this.story = story;
        this.node = node;
    }

    /** Brings a control up to date after changes to its text have been rejected. */
    public static void afterRejection(TextStory story, Node control) {
        Sdt rejected = new Sdt(story, control);
        rejected.recognizePlaceholder();
        rejected.followTextLater();
        Bindings.noteRejection(story, control);
    }

    /** Gives as text what Word draws for a legacy check box or drop-down list, or "" for the start of any other field. */
    public static String drawnState(TextStory story, Node begin) {
        return begin.child("ffData") == null ? "" : new LegacyField(story, begin).drawnState();
    }

    /** Gives the item of a {@code w:sdt}. */
    public static FormItem ofControl(TextStory story, Node control) {
        return new Sdt(story, control);
    }

    public TextStory story() {
        return story;
    }

    /** Gives the {@code w:sdt}, or the mark that begins a legacy field. */
    public Node element() {
        return node;
    }

    public abstract ControlKind kind();

    public abstract String tag();

    public abstract String title();

    /** Lists a list's choices as they are shown. */
    public abstract List<String> choices();

    /** Gives the text that is shown, "" for a placeholder, and {@code true} or {@code false} for a check box. */
    public abstract String value();

    /** Gives the span of what it shows. */
    public abstract Span span();

    abstract void write(String value);

    abstract void removeAndKeepText();

    /** Gives the date that a date control shows, if it can be told. */
    public @Nullable LocalDate date() {
        return null;
    }

    /** Tells whether it is a content control that can be unwrapped without any other going or changing. */
    public boolean standsAlone() {
        return !isLegacy()
                && node.ancestor("sdt") == null
                && !node.mayHold(
                        "dataBinding",
                        "ffData",
                        "txbxContent",
                        "footnoteReference",
                        "endnoteReference",
                        "commentReference")
                && node.peek("sdt").isEmpty();
    }

    public boolean isLegacy() {
        return this instanceof LegacyField;
    }

    public boolean isAlive() {
        return node.isIn(story.root()) && story.isAlive() && !RevisionMarkup.isDeleted(node);
    }

    public void setValue(String value) {
        requireAlive();
        ControlIndex.keepThrough(story.document(), () -> write(value));
    }

    /** Removes the control and leaves what it shows. */
    public void unwrap() {
        requireAlive();
        ControlIndex.keepThrough(story.document(), this::removeAndKeepText);
    }

    public DocException refusal(String what, String why) {
        Span span = span();
        return new DocException(
                "Cannot " + what + " " + this + ", " + story.place(span.start(), span.end()) + ": " + why + ".");
    }

    void requireAlive() {
        if (!isAlive()) {
            throw new DocException("Cannot use " + this + ": it is no longer in the document.");
        }
    }

    boolean state(String value) {
        Boolean state = parseState(value);
        if (state == null) {
            throw refusal("set", "a check box takes true or false, not " + Marks.quote(value));
        }
        return state;
    }

    DocException noSuchChoice(String value) {
        return refusal("set", Marks.quote(value) + " is not among its choices " + choices());
    }

    static @Nullable Boolean parseState(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Boolean.TRUE;
            case "false", "0", "" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** Turns line ends into line breaks, for a place that cannot hold a paragraph mark. */
    static String inOneParagraph(String text) {
        return text.replace("\r\n", "\n").replace('\r', Marks.LINE_BREAK).replace('\n', Marks.LINE_BREAK);
    }

    static Node run(@Nullable Node rPr, List<Node> children) {
        Node run = rPr == null || rPr.first() == null ? Node.of("r") : Node.of("r", PropertyCopies.of(rPr));
        children.forEach(run::append);
        return run;
    }

    /** Makes the runs of some text, one for each script and direction. */
    static List<Node> runs(@Nullable Node rPr, String text) {
        return Direction.runs(
                new Content.Text(inOneParagraph(text), null), rPr == null ? null : PropertyCopies.of(rPr));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof FormItem that && node == that.node;
    }

    @Override
    public final int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        String name = tag().isEmpty() ? title() : tag();
        return "the " + kind() + " control" + (name.isEmpty() ? "" : " \"" + name + "\"");
    }
}
