package io.github.docrange.internal.compare;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.transfer.VersionTransfer;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The differences for which Word has no revision. The redline follows the revised document in them, and reports them. */
final class UntrackedDifferences {
    private static final int MOST_NAMES = 10;

    private final Comparison comparison;
    private final VersionTransfer transfer;
    private final Version original;
    private final Version revised;
    private final Set<String> messages = new LinkedHashSet<>();

    UntrackedDifferences(Comparison comparison, VersionTransfer transfer) {
        this.comparison = comparison;
        this.transfer = transfer;
        original = comparison.original;
        revised = comparison.revised;
    }

    /** Notes a difference, given as a sentence. */
    void add(String difference) {
        messages.add(difference + " Word cannot track this, so accepting or rejecting does not change it.");
    }

    /** Compares what lies outside the stories. Call it before anything is copied into the redline. */
    void findInDefinitions() {
        if (!comparison.options.ignoresFormatting()) {
            compareStyles();
            compare("The default formatting", PartKind.STYLES, "docDefaults");
            compare("The page colour", version -> version.main().root().child("background"));
            compare("The setting for mirrored margins", PartKind.SETTINGS, "mirrorMargins");
            compare("The setting for hyphenation", PartKind.SETTINGS, "autoHyphenation");
            compare("The distance of default tab stops", PartKind.SETTINGS, "defaultTabStop");
            for (String scheme : List.of("a:clrScheme", "a:fontScheme")) {
                compare("The theme", version -> at(theme(version), "a:themeElements", scheme));
            }
        }
        if (!comparison.options.ignoresHeaders()) {
            compare("The setting for separate headers on even pages", PartKind.SETTINGS, "evenAndOddHeaders");
        }
        Set<String> bookmarks = comparison.anchors.oneSidedBookmarks;
        if (!bookmarks.isEmpty()) {
            add("Only one of the documents has the bookmark "
                    + bookmarks.stream().limit(MOST_NAMES).map(Marks::quote).collect(Collectors.joining(", "))
                    + (bookmarks.size() > MOST_NAMES ? " and " + (bookmarks.size() - MOST_NAMES) + " more" : "")
                    + ", and the redline has those of both.");
        }
    }

    void report() {
        messages.forEach(message -> revised.document.body().start().report(DiagnosticKind.NOT_TRACKED, message));
    }

    private void compareStyles() {
        StyleSheet sheet = StyleSheet.of(revised.document);
        for (Node old : StyleSheet.of(original.document).all()) {
            Node now = sheet.byName(StyleSheet.storedName(old));
            if (now != null && !(old.hasBytesOf(now) && comparison.formatting.idsAgreeIn(old)) && !areAlike(old, now)) {
                add("The definition of the style " + Marks.quote(StyleSheet.name(now))
                        + " differs, and the redline has the revised one.");
            }
        }
    }

    private boolean areAlike(Node old, Node now) {
        return look(original, old).equals(look(revised, now))
                && transfer.listsLookAlike(
                        String.valueOf(old.val("pPr", "numPr", "numId")),
                        String.valueOf(now.val("pPr", "numPr", "numId")));
    }

    private static String look(Version version, Node style) {
        StringBuilder look = new StringBuilder();
        for (Node child : style.children()) {
            if (child.name().endsWith("Pr")) {
                look.append(version.format(child, version.main()));
            } else if (child.is("basedOn")) {
                look.append(version.describe(child, version.main()));
            }
        }
        return look.toString();
    }

    private void compare(String what, PartKind kind, String element) {
        compare(what, version -> at(version.document.parts().find(kind), element));
    }

    private void compare(String what, Function<Version, @Nullable Node> element) {
        Node old = element.apply(original);
        Node now = element.apply(revised);
        if (!describe(original, old).equals(describe(revised, now))) {
            add(what + " differs, and the redline has the revised one.");
        }
    }

    /** A setting that is switched off is the same as none. */
    private static String describe(Version version, @Nullable Node element) {
        return element == null || element.attr("val", "").matches("0|false|off")
                ? ""
                : version.describe(element, version.main());
    }

    private static @Nullable Part theme(Version version) {
        return version.main().relationships().part("theme");
    }

    private static @Nullable Node at(@Nullable Part part, String... path) {
        return part == null ? null : part.root().at(path);
    }
}
