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
        return around(para, 0, Integer.MAX_VALUE);
    }

    /** Gives the atoms of a paragraph, or of a long one at least those {@linkplain Atoms#around around} two positions. */
    public Atoms around(Para para, int from, int to) {
        if (last == null || story != para.story) {
            story = Objects.requireNonNull(para.story);
            last = new Cache<>(Dependency.onPartOf(story));
        }
        return last.get(atoms -> atoms.suffice(para, from, to), () -> Atoms.near(para, readOnly, from, to));
    }

    /** Gives the atom that holds the character at a position. */
    public Atom at(TextStory holder, int position) {
        Atoms atoms = around(holder.paraAt(position), position, position);
        return atoms.get(atoms.visibleAt(position));
    }
}
