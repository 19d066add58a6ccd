package io.github.docrange.internal.story;

import org.jspecify.annotations.Nullable;

/** A position that follows edits. */
final class Anchor {
    private final boolean isStart;
    private @Nullable Epoch epoch;
    private int offset;

    Anchor(TextStory story, int position, boolean isStart) {
        this.isStart = isStart;
        int character = isStart || position == 0 ? position : position - 1;
        story.update();
        ParaTable table = story.tableFor(character);
        if (table != null) {
            int entry = table.entryAt(character);
            epoch = table.epoch(entry);
            offset = position - table.start(entry);
            return;
        }
        Para para = story.findPara(character);
        if (para != null) {
            epoch = para.epoch();
            offset = position - story.startOf(para);
        }
    }

    /** Gives the present position in a story that is up to date. */
    int position(TextStory story) {
        Epoch at = epoch;
        if (at == null) {
            return 0;
        }
        if (at.step != null) {
            Epoch oldEpoch = at;
            int oldOffset = offset;
            story.document().journal().record(() -> {
                epoch = oldEpoch;
                offset = oldOffset;
            });
            for (Epoch.Step step = at.step; step != null; step = at.step) {
                int position = step.splices().map(at.start + offset, isStart);
                int landing = step.landing(position, isStart);
                at = step.epochs().get(landing);
                offset = Math.max(0, position - step.starts()[landing]);
            }
            epoch = at;
        }
        Para para = at.para;
        return para.indexed && para.story == story ? story.startOf(para) + Math.min(offset, para.length) : 0;
    }
}
