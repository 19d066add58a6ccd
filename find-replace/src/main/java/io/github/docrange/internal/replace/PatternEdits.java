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
import io.github.docrange.internal.transfer.TrackedCopies;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * States a replacement pattern as edits of one story. Groups that keep their order are not touched at all: only the text
 * between them is. Otherwise the match is replaced whole, by groups that move on their first use and are copied after.
 * While edits are tracked, {@link FixedGroups} leaves in place the groups that a copy could not stand in for.
 */
final class PatternEdits {
    private final TextStory story;
    private final ReplacementPattern replacement;
    private final Copier copier;
    private final FixedGroups fixedGroups;
    private final TrackedCopies trackedCopies;

    PatternEdits(TextStory story, ReplacementPattern replacement) {
        this.story = story;
        this.replacement = replacement;
        copier = new Copier(story).withinStory();
        fixedGroups = new FixedGroups(story);
        trackedCopies = new TrackedCopies(story);
    }

    void add(Finding finding, List<Edit> edits) {
        List<ReplacementPattern.Piece> pieces =
                replacement.piecesFor(finding.span().text());
        if (keepsOrder(finding, pieces)) {
            editBetweenGroups(finding, pieces, edits);
        } else {
            rearrange(finding, pieces, edits);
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

    private void rearrange(Finding finding, List<ReplacementPattern.Piece> pieces, List<Edit> edits) {
        Stretch whole = Stretch.of(finding.span());
        boolean mayStay = story.document().isTracking()
                || Anchors.mayHold(story.paraAt(whole.start()).node());
        Map<Integer, Stretch> groups = mayStay ? groupsIn(finding, pieces) : Map.of();
        Map<Integer, Stretch> fixed = mayStay ? fixedGroups.choose(whole, groups) : Map.of();
        Set<String> around = fixed.isEmpty() ? Set.of() : fixedGroups.around(whole, groups.values());
        Consumer<Node> formatter = fixed.isEmpty() ? null : fixedGroups.formatOfFirst(whole);
        int from = whole.start();
        Content content = new Content();
        List<MovedContent> moved = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Span group = groupOf(finding, pieces.get(i));
            Stretch staying = fixed.get(i);
            if (staying != null) {
                replaceGap(from, staying.start(), content, moved, around, edits);
                content = new Content();
                from = staying.end();
            } else if (pieces.get(i) instanceof ReplacementPattern.Literal literal) {
                content.text(literal.text(), formatter);
            } else if (group != null) {
                // A paragraph mark that ends both the match and its replacement stays where it is.
                boolean markStays = i == pieces.size() - 1
                        && finding.holds(group)
                        && group.end() == whole.end()
                        && story.charAt(whole.end() - 1) == Marks.PARAGRAPH;
                Stretch taken = new Stretch(group.start(), group.end() - (markStays ? 1 : 0));
                boolean isFirstUse = finding.holds(group)
                        && fixed.values().stream().noneMatch(taken::overlaps)
                        && moved.stream().noneMatch(other -> taken.overlaps(new Stretch(other.from(), other.to())));
                content.addAll(isFirstUse ? move(taken, whole, moved) : copy(group.story(), taken));
                if (markStays) {
                    content.mark(null);
                }
            }
        }
        replaceGap(from, whole.end(), content, moved, around, edits);
    }

    /** {@code moved} is shared by the edits of one match, and is complete by the time that they are applied. */
    private static void replaceGap(
            int from, int to, Content content, List<MovedContent> moved, Set<String> around, List<Edit> edits) {
        if (from < to) {
            edits.add(Edit.replace(from, to, content).having(moved));
        } else if (!content.isEmpty()) {
            edits.add(Edit.insert(from, content, Edit.Side.PREVIOUS).inside(around));
        }
    }

    /** Gives, for each piece that names a group inside the match, the stretch of that group. */
    private static Map<Integer, Stretch> groupsIn(Finding finding, List<ReplacementPattern.Piece> pieces) {
        Map<Integer, Stretch> groups = new HashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            Span group = groupOf(finding, pieces.get(i));
            if (group != null && finding.holds(group)) {
                groups.put(i, Stretch.of(group));
            }
        }
        return groups;
    }

    private Content move(Stretch group, Stretch whole, List<MovedContent> moved) {
        MovedContent taken = copier.move(group.start(), group.end(), whole.start(), whole.end());
        moved.add(taken);
        trackedCopies.reportNotes(group.start(), group.end());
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
