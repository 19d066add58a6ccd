package io.github.docrange.internal.story;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the atoms of one paragraph at a time. It keeps the last until its part changes, so ask in document order. */
public final class AtomsReader {
    private final boolean readOnly;
    private @Nullable TextStory story;
    private @Nullable Cache<Atoms> last;

    private AtomsReader(boolean readOnly) {
        this.readOnly = readOnly;
    }

    /** Makes a reader whose atoms are for reading only, as those of {@link Atoms#read} are. */
    public static AtomsReader ofCopies() {
        return new AtomsReader(true);
    }

    /** Makes a reader whose atoms hold the real nodes, as those of {@link Atoms#open} do. */
    public static AtomsReader ofRealNodes() {
        return new AtomsReader(false);
    }

    /** Gives the atoms of a paragraph. */
    public Atoms of(Para para) {
        if (last == null || story != para.story) {
            story = Objects.requireNonNull(para.story);
            last = new Cache<>(Dependency.onPartOf(story));
        }
        return last.get(
                atoms -> atoms.get(0).para == para, () -> readOnly ? Atoms.read(para, para) : Atoms.open(para, para));
    }

    /** Gives the atom that holds the character at a position. */
    public Atom at(TextStory holder, int position) {
        Atoms atoms = of(holder.paraAt(position));
        return atoms.get(atoms.visibleAt(position));
    }
}
