package io.github.docrange.internal.revision;

import io.github.docrange.internal.revision.Site.Form;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Locator;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.revision.RevisionKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Groups revision markup into the changes that a reader sees. The result is kept until the document changes. */
public final class Listing {
    /** A site with its stretch of the text, and the start of the paragraph that it lies in. */
    record Placed(Site site, int start, int end, int paragraphStart) {
        boolean isIn(int from, int to) {
            if (start < end) {
                return from == to ? start < from && from < end : start < to && from < end;
            }
            return from <= start && start <= to && (paragraphStart < to || from == to);
        }
    }

    private static final class Group {
        final List<Placed> places = new ArrayList<>(1);
        int end;

        boolean takes(Placed next) {
            Site first = places.get(0).site;
            Site site = next.site;
            return site.story == first.story
                    && next.start <= end
                    && (site.node.is("tblGridChange")
                            || (site.author().equals(first.author())
                                    && site.date().equals(first.date())));
        }
    }

    private final Document document;
    private List<TrackedChange> changes = List.of();
    private long version = -1;

    private Listing(Document document) {
        this.document = document;
    }

    /** Lists the changes of all stories. */
    public static List<TrackedChange> all(Document document) {
        return document.service(Listing.class, Listing::new).changes();
    }

    /** Lists the changes that reach into each of some spans, without their markup that lies wholly outside. */
    public static List<TrackedChange> in(Document document, List<Span> spans) {
        List<TrackedChange> found = all(document);
        for (Span span : spans) {
            int from = span.start();
            int to = span.end();
            List<TrackedChange> inside = new ArrayList<>();
            for (TrackedChange change : found) {
                if (change.span().story() == span.story()) {
                    List<Placed> places = change.places.stream()
                            .filter(place -> place.isIn(from, to))
                            .toList();
                    if (!places.isEmpty()) {
                        inside.add(places.size() == change.places.size() ? change : new TrackedChange(places));
                    }
                }
            }
            found = inside;
        }
        return found;
    }

    private List<TrackedChange> changes() {
        if (version != document.journal().version()) {
            changes = group(Scan.of(document));
            version = document.journal().version();
        }
        return changes;
    }

    private static List<TrackedChange> group(List<Site> sites) {
        List<Group> groups = new ArrayList<>();
        Map<RevisionKind, Group> latest = new EnumMap<>(RevisionKind.class);
        Map<TextStory, Locator> locators = new HashMap<>();
        for (Site site : sites) {
            if (site.form == Form.MARKER) {
                continue;
            }
            Placed place = place(site, locators.computeIfAbsent(site.story, Locator::new));
            Group group = latest.get(site.kind);
            if (group == null || !group.takes(place) || areOtherMoves(group.places.get(0).site, site)) {
                group = new Group();
                groups.add(group);
                latest.put(site.kind, group);
            } else if (isMove(site)) {
                site.tie(group.places.get(0).site);
            }
            group.places.add(place);
            group.end = Math.max(group.end, place.end);
        }
        return groups.stream().map(group -> new TrackedChange(group.places)).toList();
    }

    private static boolean isMove(Site site) {
        return site.kind == RevisionKind.MOVED_FROM || site.kind == RevisionKind.MOVED_TO;
    }

    private static boolean areOtherMoves(Site one, Site other) {
        return isMove(one) && one.tied != null && other.tied != null && one.tied != other.tied;
    }

    private static Placed place(Site site, Locator locator) {
        Para para = site.story.paraOf(site.subject);
        int paragraphStart = para == null ? -1 : para.start();
        if (para != null && (site.form == Form.MARK || (site.node.is("rPrChange") && site.subject.is("pPr")))) {
            return new Placed(site, paragraphStart + para.content().length(), para.end(), paragraphStart);
        }
        int start = locator.start(site.subject);
        int end = site.form == Form.CONTROL ? start : locator.end(site.subject);
        return new Placed(site, start, end, para == null ? start : paragraphStart);
    }
}
