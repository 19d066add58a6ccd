package io.github.docrange.internal.story;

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
        ParaVersion at = version;
        if (at == null) {
            return 0;
        }
        if (at.step != null) {
            ParaVersion oldVersion = at;
            int oldOffset = offset;
            story.document().onRollback(() -> {
                version = oldVersion;
                offset = oldOffset;
            });
            for (ParaVersion.Step step = at.step; step != null; step = at.step) {
                int position = step.splices().map(at.start + offset, isStart);
                int landing = step.landing(position, isStart);
                at = step.versions().get(landing);
                offset = Math.max(0, position - step.starts()[landing]);
            }
            version = at;
        }
        Para para = at.para;
        return para.indexed && para.story == story ? story.startOf(para) + Math.min(offset, para.length) : 0;
    }
}
