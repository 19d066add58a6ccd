package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/** A leaf of a paragraph, with its place in the story's text. */
public final class Atom {
    public final Node node;
    public final Kind kind;
    public final Para para;
    public final int start;

    /** What the story shows for it: nothing, in a field's code or a deleted row. */
    public final String text;

    /** Whether the place just before it lies in a field's code. */
    public final boolean inCode;

    /** Whether the place just before it lies in a complex field. */
    public final boolean inField;

    /** How many complex fields the place just before it lies in. */
    public final int fieldDepth;

    Atom(Node node, Kind kind, Para para, int start, String text, OpenFields open) {
        this.node = node;
        this.kind = kind;
        this.para = para;
        this.start = start;
        this.text = text;
        inCode = open.inCode();
        fieldDepth = open.depth();
        inField = fieldDepth > 0;
    }

    public int end() {
        return start + text.length();
    }

    public boolean isVisible() {
        return !text.isEmpty();
    }

    /** Gives the run that it lies directly in, if it does. */
    public @Nullable Node run() {
        Node parent = node.parent();
        return kind != Kind.MARK && parent != null && parent.is("r") ? parent : null;
    }

    /** Gives its direct character formatting; for a mark, that of the mark. */
    public @Nullable Node runProperties() {
        if (kind == Kind.MARK) {
            return node.at("pPr", "rPr");
        }
        Node run = run();
        return run == null ? null : runPropertiesOf(run);
    }

    /** Looks no further than the run's first text, because a run that is cut at every match can have very many children. */
    private static @Nullable Node runPropertiesOf(Node run) {
        Node child = run.first();
        while (child != null && !child.is("rPr") && !child.is("t")) {
            child = child.next();
        }
        return child != null && child.is("rPr") ? child : null;
    }

    public boolean isNoteMark() {
        return text.length() == 1 && text.charAt(0) == Marks.NOTE;
    }
}
