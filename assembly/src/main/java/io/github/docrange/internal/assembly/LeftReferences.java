package io.github.docrange.internal.assembly;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.field.ReferenceTargets;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.property.PropertyStore;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reports the fields and links of a part whose bookmark lies wholly or partly in another. They keep their text and code. */
final class LeftReferences {
    private final Set<String> bookmarks = new HashSet<>();

    LeftReferences(Document source) {
        source.stories().parts().forEach(part -> addNames(part.root().peek(AnchorKind.BOOKMARK.start), bookmarks));
    }

    private static void addNames(List<Node> starts, Set<String> names) {
        starts.forEach(start -> names.add(BookmarkNames.key(start.attr("name", ""))));
    }

    void report(SplitPart part) {
        if (bookmarks.isEmpty()) {
            return;
        }
        Set<String> own = new HashSet<>();
        addNames(part.peek(AnchorKind.BOOKMARK.start), own);
        own.removeAll(part.dividedBookmarks);
        Predicate<String> isLeft = name -> !name.isEmpty()
                && bookmarks.contains(BookmarkNames.key(name))
                && !own.contains(BookmarkNames.key(name));
        for (FieldSite site : FieldScan.all(part.document)) {
            ReferenceTargets.namesIn(site).stream()
                    .filter(isLeft)
                    .forEach(name -> report(part, site.span(), site.place(), name));
        }
        for (Part holder : part.document.stories().parts()) {
            for (Node link : holder.root().descendants("hyperlink")) {
                if (link.attr("r:id") == null && isLeft.test(link.attr("anchor", ""))) {
                    Span span = new NodePositions(part.document.stories().of(holder, link)).span(link);
                    report(
                            part,
                            span,
                            "the link " + span.story().place(span.start(), span.end()),
                            link.attr("anchor", ""));
                }
            }
        }
        new PropertyStore(part.document).dropLinkedTo(isLeft);
    }

    private static void report(SplitPart part, Span place, String reference, String bookmark) {
        boolean divided = part.dividedBookmarks.contains(BookmarkNames.key(bookmark));
        place.report(
                DiagnosticKind.MISSING_SOURCE,
                "Kept the text of " + reference + ": " + (divided ? "some of " : "") + "the bookmark \"" + bookmark
                        + "\" lies outside this part of the document.");
    }
}
