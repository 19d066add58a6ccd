package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * Prepares content that a {@link Copier} took from one part for insertion into another part or document, or into the
 * same part again. To fit content is to give it the relationships, ids, styles and notes that it needs there.
 */
public final class Transfer {
    private final Document source;
    private final Document target;
    private final Relocation relocation;
    private final @Nullable StyleImport styles;

    public Transfer(Document source, Part from, Document target, Part to) {
        this(source, target, new Relocation(from, to), source == target ? null : new StyleImport(source, target));
    }

    Transfer(Document source, Document target, Relocation relocation, @Nullable StyleImport styles) {
        this.styles = styles;
        this.source = source;
        this.target = target;
        this.relocation = relocation;
    }

    /** Makes a transfer for content that stays in its own story. */
    public static Transfer within(TextStory story) {
        return new Transfer(story.document(), story.part(), story.document(), story.part());
    }

    /**
     * Fits content whose original is being removed, so that it keeps its ids and notes. A tracked deletion keeps the original,
     * so while edits are tracked the content is fitted as a {@link #successor}.
     */
    public Content moved(Content content) {
        if (target.isTracking()) {
            content.nodes().forEach(this::successor);
            return content;
        }
        content.nodes().forEach(Alternates::mirrorAll);
        content.nodes().forEach(node -> relocation.apply(node, false));
        return content;
    }

    /**
     * Fits content whose original stays. It gets ids, notes and embedded objects of its own, and brings its styles. Its
     * controls are not bound to data, so that an edit to the copy does not change the original.
     */
    public Content copied(Content content) {
        content.nodes().forEach(this::copied);
        return content;
    }

    /** Fits one copied node whose original stays. */
    public void copied(Node node) {
        fit(node, true);
    }

    /**
     * Fits a copy that takes over from its original, as in a tracked move or in a header that is unlinked. It is fitted as
     * any copy is, but its controls stay bound to their data.
     */
    public void successor(Node node) {
        fit(node, false);
    }

    /** Gives a copy relationships, ids and styles in the target, and the target's dialect. Anchors are left as they are. */
    public void renew(Node node) {
        Alternates.mirrorAll(node);
        relocation.apply(node, true);
        FreshIds.give(target, node);
        ShapeIds.give(target, node);
        if (styles != null) {
            styles.apply(node);
        }
        Dialects.convert(node, source.parts(), target.parts());
    }

    private void fit(Node node, boolean independent) {
        renew(node);
        Participants participants = Participants.of(target);
        participants.copied(
                node,
                source,
                (dependent, from, to) -> new Transfer(source, target, new Relocation(from, to), styles)
                        .fit(independent ? AcceptedCopy.of(dependent) : dependent, independent));
        if (independent) {
            participants.duplicated(node);
        }
        Alternates.mirrorAll(node);
    }
}
