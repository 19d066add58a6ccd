package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.Objects;
import java.util.OptionalInt;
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

    /** Tells whether its version has ended. */
    boolean isBehind() {
        return version != null && version.step != null;
    }

    /** Tells a journal how to bring this position back to where it is now. */
    void record(Journal journal) {
        ParaVersion oldVersion = version;
        int oldOffset = offset;
        journal.record(() -> {
            version = oldVersion;
            offset = oldOffset;
        });
    }

    /** Gives the present position, once it has caught up, in a story that is up to date. */
    int position(TextStory story) {
        if (version == null) {
            return 0;
        }
        Para para = version.para;
        return para.indexed && para.story == story ? story.startOf(para) + Math.min(offset, para.length) : 0;
    }

    /** Takes the two ends of a span to the present versions, and counts the steps and shortcuts that they took. */
    static int catchUp(LivePosition start, LivePosition end, Journal journal) {
        int steps = start.goToNextMove(journal) + end.goToNextMove(journal);
        while (start.isBehind() || end.isBehind()) {
            MovedStretches first = start.nextMove();
            MovedStretches second = end.nextMove();
            OptionalInt shift = first != null && first == second
                    ? first.shiftOf(start.oldPosition(), end.oldPosition())
                    : OptionalInt.empty();
            if (shift.isPresent()) {
                start.stepTo(start.oldPosition() + shift.getAsInt());
                end.stepTo(end.oldPosition() + shift.getAsInt());
            } else {
                (second == null || (first != null && first.serial <= second.serial) ? start : end).step();
            }
            steps += 1 + start.goToNextMove(journal) + end.goToNextMove(journal);
        }
        return steps;
    }

    /** Goes on until it reaches the present version or one that a move has ended, and counts its steps and shortcuts. */
    private int goToNextMove(Journal journal) {
        int steps = 0;
        for (; version != null && version.hasPlainStep(); steps++) {
            if (steps < SINGLE_STEPS && !version.hasShortcuts()) {
                step();
            } else {
                Shortcut.Piece piece = version.shortcut(isStart).follow(offset, journal);
                version = piece.version();
                offset = piece.map(offset);
            }
        }
        return steps;
    }

    private @Nullable MovedStretches nextMove() {
        return isBehind() ? nextStep().splices().moved() : null;
    }

    private ParaVersion.Step nextStep() {
        return Objects.requireNonNull(Objects.requireNonNull(version).step);
    }

    /** Gives the position in the text that the next step starts from. */
    private int oldPosition() {
        return Objects.requireNonNull(version).start + offset;
    }

    private void step() {
        stepTo(nextStep().splices().map(oldPosition(), isStart));
    }

    private void stepTo(int position) {
        ParaVersion.Step step = nextStep();
        int index = step.indexAt(position, isStart);
        version = step.versions().get(index);
        offset = Math.max(0, position - step.starts()[index]);
    }
}
