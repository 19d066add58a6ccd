package io.github.docrange.internal.field;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.xml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives fields their new results: all are computed first, then written in a batch, and then contents tables are rebuilt. */
public final class Updater {
    /** A field that kept its result. */
    public record Kept(LiveField field, KeptReason reason, String message) {}

    /** What an update did. */
    public record Outcome(int computed, List<Kept> kept, List<String> missingNames) {}

    /** The types that have nothing to compute. */
    static final Set<String> RESULTLESS = Set.of(
            "XE",
            "TC",
            "TA",
            "RD",
            "PRIVATE",
            "HYPERLINK",
            "FORMTEXT",
            "FORMCHECKBOX",
            "FORMDROPDOWN",
            "MACROBUTTON",
            "GOTOBUTTON",
            "EQ",
            "SYMBOL",
            "ADVANCE",
            "");

    private final Document document;
    private final List<Kept> kept = new ArrayList<>();
    private final List<Results.Value> values = new ArrayList<>();
    private final Set<FieldSite> rewritten = new HashSet<>();
    private int computed;
    private boolean warnsOfUnknowns;

    Updater(Document document) {
        this.document = document;
    }

    /** For fields whose update nobody reads a report of. */
    Updater warningOfUnknowns() {
        warnsOfUnknowns = true;
        return this;
    }

    /** Updates fields, with those in their codes. {@code fields} lists them in order. */
    public static Outcome update(Document document, Supplier<List<FieldSite>> fields) {
        return document.atomic(() -> {
            PendingFields.of(document).markChapters();
            Outcome outcome = new Updater(document).run(fields.get());
            // This comes last, since a table of contents that is rebuilt no longer leads to a deleted heading.
            BrokenReferences.settle(document);
            return outcome;
        });
    }

    /** Replaces merge fields, and the fields that have one in their code, by their values. */
    public static Outcome merge(Document document, Supplier<List<FieldSite>> fields, Map<String, ?> data) {
        Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        return document.atomic(() -> new Updater(document).merge(fields.get(), name -> {
            if (texts.isEmpty()) {
                data.keySet().forEach(key -> texts.putIfAbsent(key, key));
            }
            Object value = data.get(data.containsKey(name) ? name : texts.getOrDefault(name, name));
            return value == null ? null : text(name, value);
        }));
    }

    Outcome run(List<FieldSite> fields) {
        Set<Node> heads = Collections.newSetFromMap(new IdentityHashMap<>());
        List<FieldSite> sites = new ArrayList<>();
        fields.forEach(site -> gather(site, heads, sites));
        Evaluator evaluator = new Evaluator(document, site -> heads.contains(site.head));
        List<LiveField> tables = new ArrayList<>();
        for (FieldSite site : EditProgress.of(document, sites)) {
            PendingFields.of(document).drop(site.head);
            if (RESULTLESS.contains(site.type()) || isReplaced(site)) {
                continue;
            }
            if (site.type().equals("TOC") && !site.isLocked() && !site.hidden) {
                tables.add(new LiveField(site));
                rewritten.add(site);
            } else {
                compute(site, evaluator);
            }
        }
        Results.write(values);
        if (!tables.isEmpty()) {
            rebuild(tables);
        }
        return outcome(List.of());
    }

    private void rebuild(List<LiveField> tables) {
        ContentsTables contents = new ContentsTables(document);
        for (LiveField table : tables) {
            try {
                if (table.find() != null) {
                    contents.plan(table);
                    computed++;
                }
            } catch (Uncomputable e) {
                keep(table.site(), e);
            }
        }
        for (LiveField table : contents.write()) {
            for (FieldSite site : ContentsTables.inside(table.site())) {
                if (site.type().equals("PAGEREF")) {
                    keep(site, new Uncomputable(KeptReason.NEEDS_LAYOUT, "it needs the page layout"));
                }
            }
        }
    }

    private Outcome merge(List<FieldSite> sites, Function<String, @Nullable String> data) {
        Set<String> missing = new LinkedHashSet<>();
        Evaluator evaluator = new Evaluator(document, site -> false).merging(name -> {
            String value = data.apply(name);
            if (value == null) {
                missing.add(name);
            }
            return value;
        });
        List<LiveField> filled = new ArrayList<>();
        for (FieldSite site : EditProgress.of(document, sites)) {
            if (!site.hidden && merges(site) && !isReplaced(site) && compute(site, evaluator)) {
                filled.add(new LiveField(site));
            }
        }
        Results.write(values);
        if (document.isTracking()) {
            filled.stream().filter(field -> field.find() != null).forEach(Results::trackable);
        }
        FieldEdits.unlink(LiveField.sites(document, filled));
        return outcome(List.copyOf(missing));
    }

    private static String text(String name, Object value) {
        try {
            boolean exponent = value instanceof Number && value.toString().matches("-?[0-9.]+E[-+]?[0-9]{1,2}");
            return FieldEdits.checked(exponent ? new BigDecimal(value.toString()).toPlainString() : Dates.text(value));
        } catch (DocException e) {
            throw new DocException("Cannot merge the value of \"" + name + "\". " + e.getMessage());
        }
    }

    private static boolean merges(FieldSite site) {
        return site.type().equals("MERGEFIELD") || site.nested.stream().anyMatch(Updater::merges);
    }

    private static void gather(FieldSite site, Set<Node> heads, List<FieldSite> sites) {
        if (heads.add(site.head)) {
            sites.add(site);
            site.nested.forEach(nested -> gather(nested, heads, sites));
        }
    }

    /** Tells whether a field lies in a result that is being replaced. */
    private boolean isReplaced(FieldSite site) {
        for (FieldSite at = site; at.parent != null; at = at.parent) {
            if (rewritten.contains(at.parent)
                    && (at.parent.isSimple() || (at.parent.separator >= 0 && at.first > at.parent.separator))) {
                return true;
            }
        }
        return false;
    }

    private boolean compute(FieldSite site, Evaluator evaluator) {
        try {
            String value = evaluator.value(site);
            if (!value.equals(site.result())) {
                values.add(evaluator.result(site));
                rewritten.add(site);
            }
            computed++;
            return true;
        } catch (Uncomputable e) {
            keep(site, e);
            return false;
        }
    }

    private void keep(FieldSite site, Uncomputable why) {
        String message = why.keeping(site);
        kept.add(new Kept(new LiveField(site), why.reason, message));
        if (why.reason == KeptReason.MISSING_SOURCE) {
            site.span().report(DiagnosticKind.MISSING_SOURCE, message);
        } else if (warnsOfUnknowns) {
            PendingFields.warnIfUnknown(site, why);
        }
    }

    private Outcome outcome(List<String> missingNames) {

        return new Outcome(computed, List.copyOf(kept), missingNames);
    }
}
