package io.github.docrange.internal.arrangement;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lets whole sections move from or to the end of the body. The last section has no break that could move: its properties are the
 * body's. So it is given a break for the time of the move, and the section that is last afterwards gives up its own.
 */
final class LastSection {
    private LastSection() {}

    /** Tells whether a position of the body is the start or the end of a section. */
    static boolean isBorder(TextStory body, int position) {
        return position == 0
                || position == body.length()
                || !BodySection.breaksIn(body, position - 1, position).isEmpty();
    }

    /** Tells whether moving some text to a position puts whole sections into another order, so that another one is last. */
    static boolean changesPlace(TextStory story, Stretch text, int position) {
        return story.kind() == StoryKind.BODY
                && (text.end() == story.length()) != (position == story.length())
                && !story.paraAt(story.length()).endsSection()
                && isBorder(story, text.start())
                && isBorder(story, text.end())
                && isBorder(story, position);
    }

    /** Runs a move while the last section ends with a break, which an empty section follows. */
    static Span whileClosed(TextStory story, Function<String, DocException> refusal, Supplier<Span> move) {
        Document document = story.document();
        document.refuseIfTracking("make another section the last one");
        Para last = story.paraAt(story.length());
        if (last.mark() != Marks.PARAGRAPH || RevisionMarkup.hasPendingMark(last.node())) {
            throw refusal.apply(
                    "the last section needs a break, and ends with a table or a tracked paragraph mark. Add a paragraph to it first");
        }
        return document.atomic(() -> {
            Node own = BodySection.at(document, story.length()).properties();
            Node body = Objects.requireNonNull(last.node().ancestor("body"));
            Node empty = Node.of("p");
            last.node().ensure("pPr").put(own.remove());
            body.append(empty);
            Span moved = move.get();
            Node ending = Objects.requireNonNull(Blocks.paragraphBefore(empty, story.root()));
            // The ends of bookmarks and comments that stayed behind may have been put here.
            empty.remove().drop("pPr").children().forEach(ending::append);
            body.drop("sectPr")
                    .append(Objects.requireNonNull(SectionBreaks.of(ending)).remove());
            return moved;
        });
    }
}
