package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Node;

/** What can be told of a paragraph apart from its story. A folded paragraph is not unfolded for it. */
public record LoneParagraph(String text, boolean cutsField) {
    /** Reads the text without the mark, and whether a field begins or ends in the paragraph and not both. */
    public static LoneParagraph of(Node paragraph) {
        ParaSummary known = paragraph.isFolded() && paragraph.watcher() instanceof Para para ? para.summary : null;
        ParaSummary summary = known != null ? known : new ParaSummary(paragraph.view());
        return new LoneParagraph(summary.raw(), !summary.unpairedFieldChars().isEmpty());
    }
}
