package io.github.docrange.internal.criteria;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which characters of a story meet some criteria. It serves one search, and resolves only the paragraphs asked about. */
public final class Qualifying {
    private final TextStory story;
    private final Criteria criteria;
    /** The font that is asked for, but for its name, in which case does not matter. */
    private final Font unnamed;

    private final Effective effective;
    private final List<Node> paragraphStyles = new ArrayList<>();
    private final List<Node> characterStyles = new ArrayList<>();
    private final boolean asksOfCharacters;
    private final boolean marksQualify;
    private boolean possible = true;

    private @Nullable Para para;
    private int paraStart;
    private final BitSet meeting = new BitSet();

    /**
     * Starts on a story, and warns of a style that the document lacks.
     *
     * @param withMarks whether a paragraph mark can meet criteria that ask of characters
     */
    public Qualifying(TextStory story, Criteria criteria, boolean withMarks) {
        this.story = story;
        this.criteria = criteria;
        unnamed = criteria.font().without(Font.Property.NAME);
        effective = Effective.of(story.document());
        for (String name : criteria.styles()) {
            Node style = StyleSheet.of(story.document()).byName(name);
            String type = style == null ? "" : StyleSheet.type(style);
            if (style != null && (type.equals("paragraph") || type.equals("character"))) {
                (type.equals("paragraph") ? paragraphStyles : characterStyles).add(style);
            } else {
                possible = false;
                story.start()
                        .report(
                                DiagnosticKind.UNKNOWN_STYLE,
                                "The document has no paragraph or character style named \"" + name
                                        + "\", so a search for it found nothing.");
            }
        }
        asksOfCharacters = criteria.asksOfFont() || !characterStyles.isEmpty();
        marksQualify = withMarks || !asksOfCharacters;
    }

    /** Gives the first position from {@code from} whose character meets the criteria, or {@code to}. */
    public int nextStart(int from, int to) {
        return possible ? next(from, to, true) : to;
    }

    /** Gives the first position from {@code from} whose character does not meet the criteria, or {@code to}. */
    public int nextEnd(int from, int to) {
        return possible ? next(from, to, false) : from;
    }

    private int next(int from, int to, boolean meets) {
        for (int at = from; at < to; ) {
            int length = load(at).length();
            int offset = meets ? meeting.nextSetBit(at - paraStart) : meeting.nextClearBit(at - paraStart);
            if (offset >= 0 && offset < length) {
                return Math.min(to, paraStart + offset);
            }
            at = paraStart + length;
        }
        return to;
    }

    private Para load(int position) {
        Para holder = story.paraAt(position);
        if (holder != para) {
            para = holder;
            paraStart = holder.start();
            meeting.clear();
            if (meets(holder)) {
                markCharacters(holder);
            }
        }
        return holder;
    }

    private void markCharacters(Para holder) {
        if (!asksOfCharacters) {
            meeting.set(0, holder.length());
        } else {
            for (Atom atom : Atoms.read(holder, holder).all()) {
                if (atom.isVisible() && (marksQualify || atom.kind != Inline.Kind.MARK) && meets(atom)) {
                    meeting.set(atom.start - paraStart, atom.end() - paraStart);
                }
            }
        }
    }

    private boolean meets(Para holder) {
        return paragraphStyles.stream().allMatch(style -> style == effective.paragraphStyle(holder))
                && (criteria.paragraph().isEmpty()
                        || effective.paragraph(holder).includes(criteria.paragraph()));
    }

    private boolean meets(Atom atom) {
        for (Node style : characterStyles) {
            Node own = effective.characterStyle(atom);
            if (style != (own != null ? own : StyleSheet.of(story.document()).defaultOf("character"))) {
                return false;
            }
        }
        if (!criteria.asksOfFont()) {
            return true;
        }
        Font font = effective.font(atom);
        String ownName = atom.node.is("sym") ? atom.node.attr("font", "") : "";
        String name = ownName.isBlank() ? font.name().orElse("") : ownName;
        String wantedName = criteria.font().name().orElse(name);
        return name.equalsIgnoreCase(wantedName)
                && font.includes(unnamed)
                && (!criteria.highlighted() || font.highlight().orElse(Highlight.NONE) != Highlight.NONE)
                && (criteria.symbolFont().isEmpty() || name.equalsIgnoreCase(criteria.symbolFont()));
    }
}
