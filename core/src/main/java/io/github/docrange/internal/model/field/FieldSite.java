package io.github.docrange.internal.model.field;

import io.github.docrange.field.FieldCode;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field as it stood when it was read. Its nodes are the real ones; its positions hold until the next edit. */
public final class FieldSite {
    private static final int LONGEST_QUOTED = 200;

    public final TextStory story;

    /** The {@code w:fldSimple}, or the field character that begins it. */
    public final Node head;

    /**
     * The field whose code or result it lies in. It is null if there is none, or if that began before the paragraphs read.
     */
    public final @Nullable FieldSite parent;

    /** Whether it lies in the code of another field, so that the text does not show it. */
    public final boolean hidden;

    /** The fields directly in its code. */
    public final List<FieldSite> nested = new ArrayList<>(0);

    /**
     * Its own code. A nested field stands in it as its index in {@link #nested}, between {@link CodeSyntax#OPEN} and
     * {@link CodeSyntax#CLOSE}.
     */
    public final StringBuilder ownCode = new StringBuilder();

    /** The atoms that were read along with it. Its own are those from {@link #first} to {@link #last}. */
    public final List<Atom> atoms;

    public final int first;

    /** The index of the atom that parts its code from its result, or -1 if it has none. */
    public int separator = -1;

    public int last = -1;
    private CodeSyntax.@Nullable Parsed parsed;

    FieldSite(TextStory story, Node head, @Nullable FieldSite parent, List<Atom> atoms, int first) {
        this.story = story;
        this.head = head;
        this.parent = parent;
        this.atoms = atoms;
        this.first = first;
        hidden = atoms.get(first).inCode;
    }

    public int start() {
        return atoms.get(first).start;
    }

    public int end() {
        return atoms.get(last).end();
    }

    /** Gives the stretch of its result. */
    public Stretch stretch() {
        return new Stretch(start(), end());
    }

    /** Gives the span of its result. */
    public Span span() {
        return stretch().in(story);
    }

    public boolean isSimple() {
        return head.is("fldSimple");
    }

    /** Tells whether it stands in the code of its parent, and not in the result. */
    public boolean isInCodeOfParent() {
        return parent != null && !parent.isSimple() && (parent.separator < 0 || first < parent.separator);
    }

    public boolean isLocked() {
        return Node.isTrue(head.attr("fldLock", "0"));
    }

    public String type() {
        return words().type();
    }

    /** Gives the whole code, with those of nested fields. */
    public FieldCode code() {
        return FieldCode.parse(codeText(Integer.MAX_VALUE));
    }

    /** Spells the code until it is longer than a limit. It keeps its own stack, since a file can nest fields without end. */
    private String codeText(int limit) {
        StringBuilder text = new StringBuilder();
        Deque<Object> left = new ArrayDeque<>(List.of(this));
        while (!left.isEmpty() && text.length() <= limit) {
            Object next = left.pop();
            if (next instanceof FieldSite site) {
                String own = site.ownCode.toString().strip();
                int end = own.length();
                for (int i = site.nested.size() - 1; i >= 0; i--) {
                    left.push(own.substring(own.lastIndexOf(CodeSyntax.CLOSE, end - 1), end));
                    left.push(site.nested.get(i));
                    end = own.lastIndexOf(CodeSyntax.OPEN, end - 1) + 1;
                }
                left.push(own.substring(0, end));
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }

    /** Gives the stored result, also where the text does not show it. */
    public String result() {
        StringBuilder text = new StringBuilder();
        for (Atom atom : resultAtoms()) {
            text.append(hidden ? storedText(atom) : atom.text);
        }
        return text.toString();
    }

    /** Names the field for a message, with the start of its code. */
    public String place() {
        String code = codeText(LONGEST_QUOTED);
        String quoted = code.length() > LONGEST_QUOTED ? code.substring(0, LONGEST_QUOTED) + "..." : code;
        return "the field { " + quoted + " } at position " + start() + " of " + story.name();
    }

    /** Gives the words of {@link #ownCode}. */
    public CodeSyntax.Parsed words() {
        if (parsed == null) {
            parsed = CodeSyntax.parse(ownCode.toString());
        }
        return parsed;
    }

    /** Gives a piece of {@link #ownCode} with each nested field replaced by the text that a function gives for it. */
    public String resolve(String word, Function<FieldSite, String> value) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int open = word.indexOf(CodeSyntax.OPEN); open >= 0; open = word.indexOf(CodeSyntax.OPEN, from)) {
            int close = word.indexOf(CodeSyntax.CLOSE, open);
            text.append(word, from, open).append(value.apply(nested.get(Integer.parseInt(word, open + 1, close, 10))));
            from = close + 1;
        }
        return text.append(word, from, word.length()).toString();
    }

    public List<Atom> allAtoms() {
        return atoms.subList(first, last + 1);
    }

    public List<Atom> resultAtoms() {
        return isSimple() ? allAtoms() : separator < 0 ? List.of() : atoms.subList(separator + 1, last);
    }

    /** Gives what lies between the beginning and the separator of a complex field. */
    public List<Atom> codeAtoms() {
        return atoms.subList(first + 1, separator < 0 ? last : separator);
    }

    public Para para() {
        return atoms.get(first).para;
    }

    public boolean hasParagraphsInResult() {
        return separator >= 0 && atoms.get(separator).para != atoms.get(last).para;
    }

    /** Gives the text that a leaf would have outside any code. */
    public static String storedText(Atom atom) {
        if (atom.kind == Kind.MARK) {
            return RevisionMarkup.isMarkDeleted(atom.node) ? "" : "\r";
        }
        if (atom.kind != Kind.OBJECT) {
            return atom.kind == Kind.CODE || atom.kind == Kind.TEXT ? atom.node.text() : "";
        }
        StringBuilder text = new StringBuilder();
        Inline.visit(atom.node, (node, kind, piece) -> text.append(piece));
        return text.toString();
    }
}
