package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Accepts or rejects tracked changes. This is never itself tracked. */
public final class Resolver {
    private Resolver() {}

    /** Decides every change, also those to styles and lists, and removes range markers that have lost their content. */
    public static void resolveAll(Document document, boolean accept) {
        document.atomically(() -> {
            resolveSites(document, RevisionScan.of(document), accept);
            for (PartKind kind : List.of(PartKind.STYLES, PartKind.NUMBERING)) {
                Part part = document.parts().find(kind);
                if (part != null) {
                    part.root()
                            .descendants(RevisionElement.names(it -> it.subject == RevisionElement.Subject.PROPERTIES))
                            .forEach(change -> resolveProperties(change, accept));
                }
            }
        });
    }

    /** Decides some changes of one listing, and what cannot be decided apart from them. */
    public static void resolve(Document document, List<TrackedChange> changes, boolean accept) {
        List<RevisionSite> sites = RevisionListing.sitesToDecide(document, changes, accept);
        RevisionListing.keepThrough(document, () -> document.atomically(() -> resolveSites(document, sites, accept)));
    }

    /** Rejects the present author's own changes in one cell. */
    public static void withdrawOwn(Span cellText, Node cell) {
        Document document = cellText.story().document();
        String author = Objects.requireNonNull(document.author()).name();
        List<RevisionSite> sites = RevisionScan.in(RevisionScan.windowFor(cellText, 0)).stream()
                .filter(site -> site.node.isIn(cell) && isBy(site, author))
                .toList();
        resolveSites(document, sites, false);
    }

    /** The end of a range names no author, but is tied to its start. */
    private static boolean isBy(RevisionSite site, String author) {
        return site.author().equals(author)
                || (site.form == Form.MARKER
                        && site.tied != null
                        && site.tied.stream().anyMatch(start -> start.author().equals(author)));
    }

    /** Decides the stories from last to first, so that a note or text box is decided before its mark or anchor can be
     * removed.
     */
    private static void resolveSites(Document document, List<RevisionSite> sites, boolean accept) {
        document.as(null, () -> {
            if (!accept) {
                RejectedMoves.returnAnchors(sites);
            }
            Set<String> lostComments = new HashSet<>();
            for (List<RevisionSite> own : EditProgress.backwards(document, byStory(sites))) {
                resolveStory(own.get(0).story, own, accept, lostComments);
            }
            LostComments.remove(document, lostComments);
        });
    }

    private static List<List<RevisionSite>> byStory(List<RevisionSite> sites) {
        List<List<RevisionSite>> groups = new ArrayList<>();
        for (int first = 0, end = 1; end <= sites.size(); end++) {
            if (end == sites.size() || sites.get(end).story != sites.get(first).story) {
                groups.add(sites.subList(first, end));
                first = end;
            }
        }
        return groups;
    }

    private static void resolveStory(
            TextStory story, List<RevisionSite> sites, boolean accept, Set<String> lostComments) {
        if (!accept) {
            SortedRows.returnAnchors(story, pending(sites, Form.ROW));
        }
        Removal removal = new Removal(story);
        List<RevisionSite> controls = pending(sites, Form.CONTROL);
        TableResolver tables = new TableResolver(story.document(), removal, accept);
        for (RevisionSite site : EditProgress.of(story.document(), pending(sites, Form.PROPERTIES))) {
            tables.beforeResolvingProperties(site.node);
            resolveProperties(site.node, accept);
        }
        pending(sites, Form.MARKER).forEach(site -> site.node.remove());
        ContentResolver content = new ContentResolver(story, removal, accept, lostComments);
        content.resolve(pending(sites, Form.CONTENT));
        tables.resolve(pending(sites, Form.ROW), pending(sites, Form.CELL));
        content.resolveTags(controls);
        new MarkResolver(story, content, accept).resolve(pending(sites, Form.MARK));
        tables.finish();
        content.finish();
        removal.finish();
    }

    private static List<RevisionSite> pending(List<RevisionSite> sites, Form form) {
        return sites.stream()
                .filter(site -> site.form == form && site.isPending())
                .toList();
    }

    private static void resolveProperties(Node change, boolean accept) {
        Node properties = change.parent();
        if (properties == null) {
            return;
        }
        if (accept || change.is("numberingChange")) {
            change.remove();
        } else if (change.is("ins")) {
            properties.clear();
        } else {
            PropertyEdits.revert(change);
        }
        pruneProperties(properties);
    }

    /** Removes an element of markup from among properties, and those properties if it was all that they held. */
    static void unmark(Node markup) {
        Node properties = markup.up();
        markup.remove();
        pruneProperties(properties);
    }

    private static void pruneProperties(Node innermost) {
        Node node = innermost;
        while (node.first() == null && node.parent() != null && node.name().matches("(r|p|tr|tc|num)Pr|tblPrEx")) {
            Node empty = node;
            node = empty.up();
            empty.remove();
        }
    }
}
