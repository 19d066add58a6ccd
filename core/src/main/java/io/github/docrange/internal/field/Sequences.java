package io.github.docrange.internal.field;

import io.github.docrange.internal.field.SequenceFields.Placed;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.IncrementalScan;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts the SEQ fields of the body and its text boxes in reading order. After an edit it counts again only from there on. */
final class Sequences {
    /**
     * A sequence as it stands after one of its fields.
     *
     * @param allShown whether that field and all before it show their numbers already
     */
    private record Count(Placed field, int value, boolean allShown) {}

    /** The fields of one paragraph in order, and the last count of each sequence so far. */
    private record Entry(Map<Node, Count> own, Map<String, Count> last) {}

    private final Document document;
    private final SequenceFields fields;
    private final IncrementalScan<Entry> scan;

    /** Whether a sequence restarts at the value of a nested field, which any change to the document may alter. */
    private boolean restartsByField;

    private boolean counting;

    private Sequences(Document document) {
        this.document = document;
        fields = new SequenceFields(document);
        // A value that is new in each state of the document makes every change count.
        scan = new IncrementalScan<>(
                document.body(),
                Dependency.onPart(document, PartKind.STYLES)
                        .and(Dependency.onValue(document, () -> restartsByField ? new Object() : null)),
                this::read);
    }

    static Sequences of(Document document) {
        return document.service(Sequences.class, Sequences::new);
    }

    /** Gives the number of a field that stands at a position of the body, or null if it is not counted. */
    @Nullable
    Integer valueOf(FieldSite site, int position) {
        Entry entry = scan.get(countThrough(position) - 1);
        Count count = entry == null ? null : entry.own.get(site.head);
        return count == null ? null : count.value;
    }

    /** Gives the count that a sequence has reached at a position of the body. */
    int valueAt(String name, int position) {
        int through = position < 0 ? 0 : countThrough(position);
        Entry before = scan.get(through - 2);
        Entry entry = scan.get(through - 1);
        Count count = before == null ? null : before.last.get(key(name));
        for (Count own : entry == null ? List.<Count>of() : entry.own.values()) {
            count = own.field.name().equals(key(name)) && own.field.position() <= position ? own : count;
        }
        return count == null ? 0 : count.value;
    }

    /** Lists the fields that show a new number of a sequence. */
    List<Placed> captions(String name) {
        List<Placed> captions = new ArrayList<>();
        int count = countThrough(document.body().length());
        for (int i = 0; i < count; i++) {
            for (Count own : Objects.requireNonNull(scan.get(i)).own.values()) {
                CodeSyntax.Parsed words = own.field.site().words();
                if (own.field.name().equals(key(name)) && advances(words) && !words.has("h")) {
                    captions.add(own.field);
                }
            }
        }
        return captions;
    }

    /** Tells whether no field counts on after the paragraph at a position, and all up to there show their numbers already. */
    boolean isShownAndEndsAt(String name, int position) {
        Entry entry = scan.get(countThrough(position) - 1);
        Count last = entry == null ? null : entry.last.get(key(name));
        return last != null
                && last.allShown
                && !fields.hasAfter(key(name), document.body().paraAt(position));
    }

    static String key(String name) {
        return name.replace(' ', '_').toLowerCase(Locale.ROOT);
    }

    static int whole(String text, int fallback) {
        return text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : fallback;
    }

    /** Counts through the paragraph at a position, and gives the number of entries so far. */
    private int countThrough(int position) {
        if (counting) {
            throw Uncomputable.because("it restarts a sequence from a sequence");
        }
        fields.takeHoldersOfChangedBoxes()
                .forEach(holder ->
                        scan.forgetFrom(document.body().paraAt(holder.start()).start()));
        counting = true;
        try {
            return scan.countBefore(position + 1);
        } finally {
            counting = false;
        }
    }

    private @Nullable Entry read(Para para, @Nullable Entry previous) {
        // The scan passes over paragraphs that show no text, but one of them may hold a hidden field.
        List<Placed> found = fields.in(para);
        for (Para hidden = para.previous(); hidden != null && hidden.length() == 0; hidden = hidden.previous()) {
            found.addAll(0, fields.in(hidden));
        }
        if (found.isEmpty()) {
            return null;
        }
        Entry entry = new Entry(new LinkedHashMap<>(), new HashMap<>(previous == null ? Map.of() : previous.last));
        Evaluator evaluator = new Evaluator(document, site -> false);
        for (Placed field : found) {
            Count before = entry.last.get(field.name());
            int value = next(field, before, evaluator);
            Count count = new Count(
                    field, value, (before == null || before.allShown) && shows(field.site(), value, evaluator));
            entry.own.put(field.site().head, count);
            entry.last.put(field.name(), count);
        }
        return entry;
    }

    private int next(Placed field, @Nullable Count before, Evaluator evaluator) {
        CodeSyntax.Parsed words = field.site().words();
        boolean fresh = before == null
                || (words.has("s")
                        && StyledParagraphs.of(document).chapterAt(field.position(), whole(words.value("s"), 1))
                                > before.field.position());
        int value = (before == null || fresh ? 0 : before.value) + (advances(words) ? 1 : 0);
        if (!words.has("r")) {
            return value;
        }
        restartsByField |= words.value("r").indexOf(CodeSyntax.OPEN) >= 0;
        return whole(field.site().resolve(words.value("r"), evaluator::shown), value);
    }

    private static boolean advances(CodeSyntax.Parsed words) {
        return !words.has("c") && words.arguments().size() < 2;
    }

    /** Tells whether an update is sure to leave a field as it is. */
    private static boolean shows(FieldSite site, int value, Evaluator evaluator) {
        try {
            return site.isLocked()
                    || (site.words().arguments().size() < 2
                            && evaluator.formatted(site, text(site, value)).equals(site.result()));
        } catch (Uncomputable kept) {
            return true;
        }
    }

    /** Gives a field's value before its format switches. A format overrules the switch that hides the number. */
    static String text(FieldSite site, int value) {
        return site.words().has("h") && !site.words().has("*") ? "" : String.valueOf(value);
    }
}
