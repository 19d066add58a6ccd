package io.github.docrange.robust;

import io.github.docrange.Doc;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.field.KeptReason;
import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.robust.Trial.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the fields and links that no longer lead to what they led to before a call, and that are not reported as broken. */
final class ReferenceCheck {
    private static final Pattern REFERENCE = Pattern.compile("(?i)(?:(?:REF|NOTEREF|PAGEREF) \"?|#)([^\\s\"]+).*");

    /** These mean the paragraph that their bookmark is in, and not its text. */
    private static final Pattern TO_A_PLACE = Pattern.compile("(?i)#.*|PAGEREF .*|REF .*\\\\[rnwp].*");

    private final Outcome outcome;
    private final Request request;
    private final List<Item> fieldsBefore;
    private final Map<String, Item> before;
    private final Map<String, Item> after;

    ReferenceCheck(Census original, Outcome outcome) {
        this.outcome = outcome;
        request = outcome.picks.request();
        fieldsBefore = original.items(Kind.FIELD);
        before = bookmarks(original);
        after = bookmarks(outcome.census);
    }

    /** Updates the fields of the outcome's document if it has a broken reference. */
    List<Mismatch> unreported() {
        List<Item> broken = outcome.census.items().stream()
                .filter(item ->
                        (item.kind == Kind.FIELD || item.kind == Kind.LINK) && !item.pending && !followsItsTarget(item))
                .toList();
        if (broken.isEmpty()) {
            return List.of();
        }
        Set<String> silent = silentlyLedTo(outcome.doc);
        silent.addAll(silentlyLedTo(Sequence.open(outcome.file)));
        return broken.stream()
                .filter(reference -> reference.kind == Kind.LINK
                        ? !isReported(reference)
                        : silent.contains(bookmarkOf(reference.name)))
                .map(reference -> new Mismatch(
                        reference.kind == Kind.LINK ? "link" : reference.name.replaceFirst(" .*", ""),
                        reference.name + " led to " + before.get(bookmarkOf(reference.name))
                                + ", and now, unreported, to " + after.get(bookmarkOf(reference.name))))
                .toList();
    }

    /** Text that was asked to be replaced may be anything but nothing. Other text may have gained more, or changed its case. */
    private boolean followsItsTarget(Item reference) {
        Item old = before.get(bookmarkOf(reference.name));
        Item now = after.get(bookmarkOf(reference.name));
        if (old == null || old.pending || request.changes(old)) {
            return true;
        } else if (now == null) {
            // Where a header has gone, one diagnostic speaks for all that was in it.
            return old.story.holder != null && Laws.isReported(old.story.holder, outcome.diagnostics);
        } else if (now.text().isEmpty() && !old.text().isEmpty()) {
            // A reference follows a bookmark that is given an empty value (docs/bookmarks.md).
            // So does one that shows nothing, as the bookmark now does.
            return request.fills(old)
                    || (meansThePlace(reference, old)
                            ? request.cutsInto(old) && keepsItsParagraph(old, now)
                            : reference.name.startsWith("REF")
                                    && reference.text().isBlank()
                                    && !hasLostItsResult(reference));
        }
        String wanted = essence(old.text());
        int found = 0;
        for (char c : essence(now.text()).toCharArray()) {
            found += found < wanted.length() && wanted.charAt(found) == c ? 1 : 0;
        }
        return found == wanted.length() || (request.cutsInto(old) && !reference.name.startsWith("NOTEREF"));
    }

    /** A NOTEREF to a bookmark in the text of a note means that note. */
    private static boolean meansThePlace(Item reference, Item bookmark) {
        Item holder = bookmark.story.holder;
        return TO_A_PLACE.matcher(reference.name).matches()
                || (reference.name.startsWith("NOTEREF") && holder != null && holder.kind == Kind.NOTE);
    }

    /** Tells whether a field that is blank now showed text before, which the call was not asked to remove. */
    private boolean hasLostItsResult(Item reference) {
        List<Item> same = fieldsBefore.stream()
                .filter(field -> field.name.equals(reference.name))
                .toList();
        return !same.isEmpty() && same.stream().noneMatch(field -> field.text().isBlank() || request.cutsInto(field));
    }

    /** A paragraph that keeps its mark is the same paragraph, as it is when only its text is replaced. */
    private boolean keepsItsParagraph(Item old, Item now) {
        return !request.removesParagraphOf(old)
                || (request.mayLeaveMarkOf(old) && now.story.text.charAt(now.start) == '\r');
    }

    /** No update looks at links, so it is the call or the save that reports one. */
    private boolean isReported(Item link) {
        return Stream.concat(outcome.doc.diagnostics().stream(), outcome.caller.diagnostics().stream())
                .anyMatch(diagnostic -> diagnostic.kind() == DiagnosticKind.MISSING_SOURCE
                        && diagnostic.message().toLowerCase(Locale.ROOT).contains(bookmarkOf(link.name)));
    }

    /**
     * Updates the fields, and gives the bookmarks that some lead to without one of them being reported. A field in a table of
     * contents may go instead, when that is rebuilt.
     */
    private static Set<String> silentlyLedTo(Doc doc) {
        List<String> reported = doc.fields().update().kept().stream()
                .filter(kept -> kept.reason() == KeptReason.MISSING_SOURCE)
                .map(kept -> bookmarkOf(kept.field().code().toString().strip()))
                .toList();
        return Census.of(doc.toBytes()).items(Kind.FIELD).stream()
                .map(field -> bookmarkOf(field.name))
                .filter(name -> !reported.contains(name))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String essence(String text) {
        return text.toUpperCase(Locale.ROOT).replace('İ', 'I').replaceAll("[^\\p{L}\\x02]", "");
    }

    private static String bookmarkOf(String reference) {
        Matcher matcher = REFERENCE.matcher(reference);
        return matcher.matches() ? matcher.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private static Map<String, Item> bookmarks(Census census) {
        Map<String, Item> byName = new HashMap<>();
        census.items(Kind.BOOKMARK).forEach(item -> byName.put(item.name.toLowerCase(Locale.ROOT), item));
        return byName;
    }
}
