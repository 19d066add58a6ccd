package io.github.docrange;

import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.field.Updater;
import java.util.List;

/** What an update or a merge did, and what it left. */
public final class FieldReport {
    /** A field that kept its stored result. */
    public static final class Kept {
        private final Field field;
        private final Updater.Kept kept;

        Kept(Doc doc, Updater.Kept kept) {
            field = new Field(doc, kept.field());
            this.kept = kept;
        }

        /** Gives the field. */
        public Field field() {
            return field;
        }

        /** Gives the kind of cause. */
        public KeptReason reason() {
            return kept.reason();
        }

        /** Names the field, its place and the cause. */
        @Override
        public String toString() {
            return kept.message();
        }
    }

    private final Updater.Outcome outcome;
    private final List<Kept> kept;

    FieldReport(Doc doc, Updater.Outcome outcome) {
        this.outcome = outcome;
        kept = outcome.kept().stream().map(it -> new Kept(doc, it)).toList();
    }

    /** Gives how many fields were computed, whether or not their results changed. */
    public int computed() {
        return outcome.computed();
    }

    /** Lists the fields that kept their results. */
    public List<Kept> kept() {
        return kept;
    }

    /** Lists, each once, the names that a merge needed and had no value for. */
    public List<String> missingNames() {
        return outcome.missingNames();
    }

    @Override
    public String toString() {
        return computed() + " computed, " + kept.size() + " kept";
    }
}
