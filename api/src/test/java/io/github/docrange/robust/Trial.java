package io.github.docrange.robust;

import io.github.docrange.Doc;
import io.github.docrange.error.DocException;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One verb with one seed on one file. Each run opens the file afresh, so every run makes the same choices. */
final class Trial {
    /** A document after a call, as it was saved. */
    static final class Outcome {
        final Doc doc;
        final Picks picks;
        final byte[] file;
        final Census census;
        final List<String> diagnostics;

        /** The document in which the call was made. It differs from {@code doc} if that was saved and opened since. */
        final Doc caller;

        Outcome(Doc doc, Picks picks) {
            this.doc = doc;
            this.picks = picks;
            caller = picks.doc;
            file = doc.toBytes();
            census = Census.of(file);
            // A message also quotes the place, which may happen to be a note or a header: only losses speak for what is
            // gone.
            diagnostics = doc.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.kind().isLoss())
                    .map(diagnostic -> diagnostic.kind().name().replace('_', ' ') + ": " + diagnostic.message())
                    .toList();
        }
    }

    /** A file that trials run on, with what is the same for all of them. */
    static final class Original {
        final String name;
        final byte[] file;
        final Census census;
        final Census rejected;
        final Set<String> faults;

        Original(String name, byte[] file) {
            this.name = name;
            this.file = file;
            census = Census.of(file);
            rejected = Census.of(Sequence.open(file).revisions().rejectAll().toBytes());
            faults = Soundness.faults(Saved.of(file));
        }
    }

    /** An author who has made no change in any file. */
    static final String NEWCOMER = "Newcomer";

    final Original original;
    final Verbs.Verb verb;
    final long seed;

    /** Who makes the tracked call. Ann has changes of her own in the generated documents. */
    final String author;

    final Marking marking;

    private String choices = "";

    Trial(Original original, Verbs.Verb verb, long seed) {
        this.original = original;

        this.verb = verb;
        this.seed = seed;
        author = seed % 4 == 3 ? "Ann" : NEWCOMER;
        marking = seed % 3 != 0 ? Marking.WHOLE : seed % 9 == 0 ? Marking.WORDS : Marking.CHARACTERS;
    }

    /** Makes the call. There is no outcome if it is refused, or if the file has nothing to call it on. */
    Optional<Outcome> run(boolean tracked) {
        return run(tracked, verb.call());
    }

    /** Makes another call with the choices of this trial. */
    Optional<Outcome> run(boolean tracked, Consumer<Picks> call) {
        Doc doc = Sequence.open(original.file);
        Picks picks = new Picks(doc, () -> Sequence.open(DenseDocument.of(seed)));
        picks.start(seed);
        picks.recordRequestBy(author);
        try {
            if (tracked) {
                doc.tracking(author, marking, () -> call.accept(picks));
            } else {
                call.accept(picks);
            }
        } catch (DocException | Picks.NothingToPick e) {
            return Optional.empty();
        } finally {
            choices = picks.said();
        }
        return Optional.of(new Outcome(doc, picks));
    }

    @Override
    public String toString() {
        return verb.name() + "(" + choices + ") by " + author + " (" + marking + ") on " + original.name + ", seed "
                + seed;
    }
}
