package io.github.docrange.internal.assembly;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.section.EmptyHeaders;
import io.github.docrange.internal.section.HeaderSlot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.section.HeaderKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps headers and footers from spreading across the seams of an inserted document. A section that names none inherits them, and
 * even pages have their own in all of a file or in none of it.
 */
final class SeamHeaders {
    private static final List<PartKind> SIDES = List.of(PartKind.HEADER, PartKind.FOOTER);

    private final Document target;
    private final boolean sourceHasEvenPages;

    /** What the first section after the source showed in each of its {@link #slots}. */
    private final List<@Nullable String> shownAfter = new ArrayList<>();

    /** For headers and for footers, how many sections from the start of the source had none. */
    private final Map<PartKind, Integer> bareInSource = new EnumMap<>(PartKind.class);

    /** The same for the target's sections after the source. */
    private final Map<PartKind, Integer> bareAfter = new EnumMap<>(PartKind.class);

    /**
     * Prepares the target, before the source is put in.
     *
     * @param following the section that will follow the source, if any will
     */
    SeamHeaders(Document source, Document target, boolean bringsHeaders, @Nullable BodySection following) {
        this.target = target;
        sourceHasEvenPages = evenPages(BodySection.of(source, 0)).isEnabled();
        HeaderSlot even = evenPages(BodySection.of(target, 0));
        if (bringsHeaders && sourceHasEvenPages && !even.isEnabled()) {
            BodySection.all(target).forEach(SeamHeaders::showPrimaryOnEvenPages);
            even.enable(true);
        }
        if (following != null) {
            slots(following).forEach(slot -> shownAfter.add(slot.relationshipId()));
        }
        for (PartKind side : SIDES) {
            bareInSource.put(side, countBare(BodySection.of(source, 0), side));
            bareAfter.put(side, following == null ? 0 : countBare(following, side));
        }
    }

    /**
     * Names headers wherever one would be inherited across a seam.
     *
     * @param first the index of the first section that has the source's set-up, and {@code last} of the last
     * @param inherits whether these sections go on from one of the target's, and so may inherit from it
     */
    void separate(int first, int last, boolean inherits) {
        for (HeaderSlot slot : inherits ? List.<HeaderSlot>of() : slots(BodySection.of(target, first))) {
            if (!slot.hasOwn()) {
                slot.show(null);
            }
        }
        for (int index = first;
                index <= last
                        && !sourceHasEvenPages
                        && evenPages(BodySection.of(target, 0)).isEnabled();
                index++) {
            BodySection section = BodySection.of(target, index);
            if (!inherits || slots(section).stream().anyMatch(HeaderSlot::hasOwn)) {
                showPrimaryOnEvenPages(section);
            }
        }
        for (int i = 0; i < shownAfter.size(); i++) {
            slots(BodySection.of(target, last + 1)).get(i).show(shownAfter.get(i));
        }
        bareInSource.forEach((side, count) -> keepTextInPlace(first, inherits ? 0 : count, side));
        bareAfter.forEach((side, count) -> keepTextInPlace(last + 1, count, side));
    }

    private static int countBare(BodySection from, PartKind side) {
        Document document = from.document();
        int index = from.index();
        while (index < BodySection.count(document) && !hasAny(BodySection.of(document, index), side)) {
            index++;
        }
        return index - from.index();
    }

    private void keepTextInPlace(int first, int count, PartKind side) {
        for (int index = first; index < first + count; index++) {
            BodySection section = BodySection.of(target, index);
            if (hasAny(section, side)) {
                EmptyHeaders.fitIntoMargin(section.properties(), side);
            }
        }
    }

    private static boolean hasAny(BodySection section, PartKind side) {
        return slots(section).stream().anyMatch(slot -> slot.side() == side && slot.relationshipId() != null);
    }

    private static void showPrimaryOnEvenPages(BodySection section) {
        for (PartKind side : SIDES) {
            HeaderSlot even = new HeaderSlot(section, side, HeaderKind.EVEN_PAGES);
            String primary = new HeaderSlot(section, side, HeaderKind.PRIMARY).relationshipId();
            if (even.hasOwn() && even.hasContent() && !Objects.equals(primary, even.relationshipId())) {
                section.span()
                        .report(
                                DiagnosticKind.HEADER_REPLACED,
                                "The " + side.relationship + " for even pages of section " + section.index()
                                        + " was not shown in its own document, and has been replaced so that it does not show in the joined one.");
            }
            even.show(primary);
        }
    }

    private static HeaderSlot evenPages(BodySection section) {
        return new HeaderSlot(section, PartKind.HEADER, HeaderKind.EVEN_PAGES);
    }

    private static List<HeaderSlot> slots(BodySection section) {
        return SIDES.stream()
                .flatMap(side -> Arrays.stream(HeaderKind.values()).map(kind -> new HeaderSlot(section, side, kind)))
                .toList();
    }
}
