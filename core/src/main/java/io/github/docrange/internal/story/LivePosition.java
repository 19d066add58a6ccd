package io.github.docrange.internal.story;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A position that follows edits. */
final class LivePosition {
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
            story.document().onRollback(() -> {
                version = oldVersion;
                offset = oldOffset;
            });
            catchUp();
        }
        Para para = Objects.requireNonNull(version).para;
        return para.indexed && para.story == story ? story.startOf(para) + Math.min(offset, para.length) : 0;
    }

    /** Follows the steps from its version to the present one, and counts them. */
    int catchUp() {
        int steps = 0;
        while (version != null && version.step != null) {
            ParaVersion.Step step = version.step;
            int position = step.splices().map(version.start + offset, isStart);
            int index = step.indexAt(position, isStart);
            version = step.versions().get(index);
            offset = Math.max(0, position - step.starts()[index]);
            steps++;
        }
        return steps;
    }
}
