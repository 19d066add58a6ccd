package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A position that follows edits. */
final class LivePosition {
    /** A position takes this many single steps before it asks for a {@link Shortcut}. Most never need more. */
    private static final int SINGLE_STEPS = 4;

    private final boolean isStart;
    private @Nullable ParaVersion version;
    private int offset;

    LivePosition(TextStory story, int position, boolean isStart) {
        this.isStart = isStart;
        int character = isStart || position == 0 ? position : position - 1;
        story.update();
        ParaTable table = story.tableFor(character);
        if (table != null) {
            int entry = table.entryAt(character);
            version = table.version(entry);
            offset = position - table.start(entry);
            return;
        }
        Para para = story.findPara(character);
        if (para != null) {
            version = para.version();
            offset = position - story.startOf(para);
        }
    }

    /** Makes a position that stays at the start of its story. */
    LivePosition() {
        isStart = true;
    }

    /** Gives the present position in a story that is up to date. */
    int position(TextStory story) {
        ParaVersion oldVersion = version;
        if (oldVersion == null) {
            return 0;
        }
        if (oldVersion.step != null) {
            int oldOffset = offset;
            Journal journal = story.document().journal();
            journal.record(() -> {
                version = oldVersion;
                offset = oldOffset;
            });
            catchUp(journal);
        }
        Para para = Objects.requireNonNull(version).para;
        return para.indexed && para.story == story ? story.startOf(para) + Math.min(offset, para.length) : 0;
    }

    /** Goes from its version to the present one, and counts the steps and shortcuts that it took. */
    int catchUp(Journal journal) {
        int steps = 0;
        for (; version != null && version.step != null; steps++) {
            if (steps < SINGLE_STEPS && !version.hasShortcuts()) {
                ParaVersion.Step step = version.step;
                int position = step.splices().map(version.start + offset, isStart);
                int index = step.indexAt(position, isStart);
                version = step.versions().get(index);
                offset = Math.max(0, position - step.starts()[index]);
            } else {
                Shortcut.Piece piece = version.shortcut(isStart).follow(offset, journal);
                version = piece.version();
                offset = piece.map(offset);
            }
        }
        return steps;
    }
}
