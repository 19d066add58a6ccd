package io.github.docrange.internal.field;

import io.github.docrange.field.FieldCode;
import io.github.docrange.internal.control.FormItem;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.LeafEdits;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Changes, unlinks and deletes fields. */
public final class FieldEdits {
    private FieldEdits() {}

    /** Removes a field with its result. */
    public static void delete(LiveField field) {
        field.site().story.document().atomically(() -> {
            FieldSite site = Results.collapse(field);
            LeafEdits leaves = new LeafEdits(site.story);
            site.story.edit(() -> {
                leaves.remove(site.allAtoms());
                unwrapSimple(site);
                Splices splices = new Splices();
                splices.add(site.start(), site.end(), 0);
                return splices;
            });
            leaves.finish();
        });
    }

    /** Removes fields that are given in order, with their results. */
    public static void delete(Document document, List<LiveField> fields) {
        for (LiveField field : EditProgress.of(document, fields)) {
            if (field.find() != null) {
                delete(field);
                // Reading again makes it let go of the atoms of its paragraph, of which each field has its own list.
                field.find();
            }
        }
    }

    /** Removes a field and leaves its result, with any fields in that. */
    public static void unlink(LiveField field) {
        field.site().story.document().atomically(() -> unlink(Results.trackable(field)));
    }

    /** Unlinks fields that are given in order, reading each paragraph once. One in the code of another goes with that. */
    public static void unlink(Document document, List<LiveField> fields) {
        document.atomically(() -> {
            List<FieldSite> sites = LiveField.present(fields);
            if (document.isTracking() && sites.stream().anyMatch(FieldSite::isSimple)) {
                sites.stream().filter(FieldSite::isSimple).forEach(site -> SimpleFields.makeComplex(site.head));
                sites = LiveField.present(fields);
            }
            for (FieldSite site : EditProgress.of(document, sites)) {
                if (site.head.isIn(site.story.part().root()) && !RevisionMarkup.isDeleted(site.head)) {
                    unlink(site);
                }
            }
        });
    }

    private static void unlink(FieldSite site) {
        if (site.isSimple()) {
            unwrapSimple(site);
            return;
        }
        List<Atom> going =
                new ArrayList<>(site.atoms.subList(site.first, site.separator < 0 ? site.last : site.separator + 1));
        going.add(site.atoms.get(site.last));
        LeafEdits leaves = new LeafEdits(site.story);
        String state = site.start() == site.end() ? FormItem.drawnState(site.story, site.head) : "";
        if (!state.isEmpty()) {
            leaves.putBefore(
                    site.atoms.get(site.last).node,
                    FieldMarkup.run(site.atoms.get(site.first).runProperties(), Content.runChildren(state)));
        }
        leaves.remove(going);
        leaves.finish();
    }

    /** Gives a field another code, and leaves its result. */
    public static void setCode(LiveField field, FieldCode code) {
        field.site().story.document().atomically(() -> {
            List<Node> written = FieldMarkup.code(code);
            if (field.site().isSimple()
                    && written.size() == 1
                    && !field.site().story.document().isTracking()) {
                field.site().head.set("instr", written.get(0).text());
                return;
            }
            if (field.site().isSimple()) {
                SimpleFields.makeComplex(field.site().head);
            }
            FieldSite site = field.site();
            LeafEdits leaves = new LeafEdits(site.story);
            Node after = site.atoms.get(site.separator < 0 ? site.last : site.separator).node;
            Node rPr = site.atoms.get(site.first).runProperties();
            written.forEach(leaf -> leaves.putBefore(after, FieldMarkup.run(rPr, List.of(leaf))));
            leaves.remove(site.codeAtoms());
            leaves.finish();
        });
    }

    /** Gives a field a result of a user's text. */
    public static void setResult(LiveField field, String text) {
        field.site().story.document().atomically(() -> {
            PendingFields.of(field.site().story.document()).drop(field.site().head);
            Results.write(List.of(new Results.Value(field.site(), checked(text))));
        });
    }

    public static void setLocked(LiveField field, boolean locked) {
        Document document = field.site().story.document();
        document.refuseIfTracking("lock or unlock a field");
        document.atomically(() -> field.site().head.set("fldLock", locked ? "1" : null));
    }

    /** Gives a user's text with its line ends as paragraph marks, refusing a character that a story cannot hold. */
    static String checked(String text) {
        return Objects.requireNonNull(Content.of(text).asPlainText());
    }

    private static void unwrapSimple(FieldSite site) {
        if (site.isSimple()) {
            site.head.set("instr", null);
            if (site.head.parent() != null) {
                Removal.unwrap(site.head);
            }
        }
    }
}
