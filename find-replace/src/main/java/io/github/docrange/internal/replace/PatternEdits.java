package io.github.docrange.internal.replace;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.MovedContent;
import io.github.docrange.internal.find.Finding;
import io.github.docrange.internal.find.ReplacementPattern;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * States a replacement pattern as edits of one story. Groups that keep their order are not touched at all: only the text
 * between them is. Otherwise the match is replaced whole, by groups that move on their first use and are copied after.
 */
final class PatternEdits {
    private final TextStory story;
    private final ReplacementPattern template;
    private final Copier copier;

    PatternEdits(TextStory story, ReplacementPattern template) {
        this.story = story;
        this.template = template;
        copier = new Copier(story).withinStory();
    }

    void add(Finding finding, List<Edit> edits) {
        List<ReplacementPattern.Piece> pieces =
                template.piecesFor(finding.span().text());
        if (keepsOrder(finding, pieces)) {
            editBetweenGroups(finding, pieces, edits);
        } else {
            edits.add(rearranged(finding, pieces));
        }
    }

    /** Gives the group that a piece names, unless that has no text. */
    private static @Nullable Span groupOf(Finding finding, ReplacementPattern.Piece piece) {
        Span span = piece instanceof ReplacementPattern.Group group && group.number() <= finding.groupCount()
                ? finding.group(group.number())
                : null;
        return span != null && span.start() < span.end() ? span : null;
    }

    private static boolean keepsOrder(Finding finding, List<ReplacementPattern.Piece> pieces) {
        int at = 0;
        for (ReplacementPattern.Piece piece : pieces) {
            Span group = groupOf(finding, piece);
            if (group != null) {
                if (!finding.holds(group) || group.start() < at) {
                    return false;
                }
                at = group.end();
            }
        }
        return true;
    }

    private void editBetweenGroups(Finding finding, List<ReplacementPattern.Piece> pieces, List<Edit> edits) {
        Stretch whole = Stretch.of(finding.span());
        int at = whole.start();
        StringBuilder text = new StringBuilder();
        for (ReplacementPattern.Piece piece : pieces) {
            Span group = groupOf(finding, piece);
            if (piece instanceof ReplacementPattern.Literal literal) {
                text.append(literal.text());
            } else if (group != null) {
                editGap(whole, at, group.start(), text.toString(), edits);
                text.setLength(0);
                at = group.end();
            }
        }
        editGap(whole, at, whole.end(), text.toString(), edits);
    }

    private void editGap(Stretch whole, int from, int to, String text, List<Edit> edits) {
        if (from < to || (whole.start() == whole.end() && !text.isEmpty())) {
            edits.add(Edit.replace(from, to, Content.of(text)));
        } else if (!text.isEmpty()) {
            edits.add(MatchInsertions.in(story, whole, from, text, Edit.Side.NEXT, Edit.Side.PREVIOUS));
        }
    }

    private Edit rearranged(Finding finding, List<ReplacementPattern.Piece> pieces) {
        Stretch whole = Stretch.of(finding.span());
        Content content = new Content();
        List<MovedContent> moved = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Span group = groupOf(finding, pieces.get(i));
            if (pieces.get(i) instanceof ReplacementPattern.Literal literal) {
                content.text(literal.text(), null);
            } else if (group != null) {
                // A paragraph mark that ends both the match and its replacement stays where it is.
                boolean markStays = i == pieces.size() - 1
                        && finding.holds(group)
                        && group.end() == whole.end()
                        && story.charAt(whole.end() - 1) == Marks.PARAGRAPH;
                Stretch taken = new Stretch(group.start(), group.end() - (markStays ? 1 : 0));
                boolean isFirstUse = finding.holds(group)
                        && moved.stream().noneMatch(other -> taken.overlaps(new Stretch(other.from(), other.to())));
                content.addAll(isFirstUse ? move(taken, whole, moved) : copy(group.story(), taken));
                if (markStays) {
                    content.mark(null);
                }
            }
        }
        return Edit.replace(whole.start(), whole.end(), content).having(moved);
    }

    private Content move(Stretch group, Stretch whole, List<MovedContent> moved) {
        MovedContent taken = copier.move(group.start(), group.end(), whole.start(), whole.end());
        moved.add(taken);
        return transfer(story).moved(taken.content());
    }

    private Content copy(TextStory source, Stretch group) {
        return transfer(source)
                .copied((source == story ? copier : new Copier(source)).copy(group.start(), group.end()));
    }

    private Transfer transfer(TextStory source) {
        return new Transfer(source.document(), source.part(), story.document(), story.part());
    }
}
