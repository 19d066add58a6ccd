package io.github.docrange.internal.field;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.bookmark.DisplacedBookmarks;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Removes the bookmarks whose paragraph has been deleted, if a field or link leads to them, and reports those references.
 * Left in the file, such a bookmark would lead them to the neighbouring paragraph. Finding the references takes a pass over
 * the document, so this waits for an update of fields or a save.
 */
public final class BrokenReferences {
    private BrokenReferences() {}

    /** Deals with the deletions since the last call. It costs nothing if they held no bookmark. */
    public static void followDeletions(Document document) {
        reportLinksTo(document, DisplacedBookmarks.of(document).takeDeletedNames());
        removeDisplaced(document);
        // The references to those have just been reported.
        DisplacedBookmarks.of(document).takeDeletedNames();
    }

    /** Reports the fields and links that lead to some bookmarks which have gone. */
    public static void reportAllTo(Document document, List<String> deletedNames) {
        reportLinksTo(document, deletedNames);
        Set<String> keys = deletedNames.stream().map(BookmarkNames::key).collect(Collectors.toSet());
        for (FieldSite site : keys.isEmpty() ? List.<FieldSite>of() : FieldScan.all(document)) {
            String name = ReferenceTargets.nameIn(site);
            if (!site.type().equals("HYPERLINK") && keys.contains(BookmarkNames.key(name))) {
                site.span()
                        .report(
                                DiagnosticKind.MISSING_SOURCE,
                                Uncomputable.missing("bookmark", name).keeping(site));
            }
        }
    }

    /** An update reports the fields whose bookmark is missing, but nothing else would report a link. */
    private static void reportLinksTo(Document document, List<String> deletedNames) {
        if (deletedNames.isEmpty()) {
            return;
        }
        Set<String> keys = deletedNames.stream().map(BookmarkNames::key).collect(Collectors.toSet());
        for (FieldSite site : FieldScan.all(document)) {
            if (site.words().type().equals("HYPERLINK")
                    && keys.contains(BookmarkNames.key(ReferenceTargets.nameIn(site)))) {
                report(site.span(), ReferenceTargets.nameIn(site), "");
            }
        }
        for (Part part : document.stories().parts()) {
            for (Node link : part.root().descendants("hyperlink")) {
                if (link.attr("r:id") == null && keys.contains(BookmarkNames.key(link.attr("anchor", "")))) {
                    report(
                            new NodePositions(document.stories().of(part, link)).span(link),
                            link.attr("anchor", ""),
                            "");
                }
            }
        }
    }

    private static void removeDisplaced(Document document) {
        Map<String, BookmarkPair> displaced = new HashMap<>();
        for (BookmarkPair pair : DisplacedBookmarks.of(document).take()) {
            if (pair.equals(BookmarkIndex.of(document).find(pair.name()))) {
                displaced.put(BookmarkNames.key(pair.name()), pair);
            }
        }
        if (displaced.isEmpty()) {
            return;
        }
        Set<BookmarkPair> referenced = new LinkedHashSet<>();
        for (FieldSite site : FieldScan.all(document)) {
            BookmarkPair pair = displaced.get(BookmarkNames.key(ReferenceTargets.nameIn(site)));
            if (pair != null) {
                referenced.add(pair);
                site.span()
                        .report(
                                DiagnosticKind.MISSING_SOURCE,
                                Uncomputable.missing("bookmark", ReferenceTargets.nameIn(site))
                                        .keeping(site));
            }
        }
        for (Part part : document.stories().parts()) {
            for (Node link : part.root().descendants("hyperlink")) {
                BookmarkPair pair =
                        link.attr("r:id") == null ? displaced.get(BookmarkNames.key(link.attr("anchor", ""))) : null;
                if (pair != null) {
                    referenced.add(pair);
                    report(
                            new NodePositions(document.stories().of(part, link)).span(link),
                            pair.name(),
                            " with its paragraph");
                }
            }
        }
        for (BookmarkPair pair : referenced) {
            // An earlier bookmark of the same name would take over the references.
            for (BookmarkPair next = pair;
                    next != null;
                    next = BookmarkIndex.of(document).find(pair.name())) {
                BookmarkEdits.delete(next);
            }
        }
    }

    private static void report(Span link, String bookmark, String how) {
        link.report(
                DiagnosticKind.MISSING_SOURCE,
                "The link " + link.story().place(link.start(), link.end()) + " leads nowhere: the bookmark \""
                        + bookmark + "\" was deleted" + how + ".");
    }
}
