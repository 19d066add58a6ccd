package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Ends the epochs of changed paragraphs, leaving directions for their anchors, and journals the way back. */
final class Following {
    /** Paragraphs in order, each with its epoch and its start at one moment. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Snapshot(List<Epoch> epochs, int[] starts) {
        /** Takes the paragraphs that hold each stretch, and the character on either side of it. */
        static Snapshot around(Splices stretches, ParaIndex index) {
            List<Epoch> epochs = new ArrayList<>();
            int[] starts = new int[4];
            Para para = null;
            int start = 0;
            for (int i = 0; i < stretches.count(); i++) {
                int from = Math.max(0, stretches.from(i) - 1);
                if (para == null ? i == 0 : from >= start + para.length) {
                    para = from == 0 ? index.first : index.at(from);
                    start = para == null ? 0 : para.start();
                }
                for (; para != null && start <= stretches.to(i); para = para.next) {
                    starts = epochs.size() < starts.length ? starts : Arrays.copyOf(starts, starts.length * 2);
                    starts[epochs.size()] = start;
                    epochs.add(para.epoch());
                    start += para.length;
                }
            }
            return new Snapshot(epochs, starts);
        }

        void end(Splices splices, Snapshot landing) {
            Epoch.Step step = new Epoch.Step(splices, landing.epochs, landing.starts);
            for (int i = 0; i < epochs.size(); i++) {
                epochs.get(i).end(step, starts[i]);
            }
        }
    }

    private final ParaIndex index;
    private final Journal journal;

    Following(ParaIndex index, Journal journal) {
        this.index = index;
        this.journal = journal;
    }

    /**
     * Follows a change whose splices are known. If the new length belies them, the change is followed as an unknown one.
     *
     * @param stretches cover all paragraphs that changed
     * @param reindex brings the index up to date
     */
    void declared(Splices splices, Splices stretches, Supplier<Map<Para, String>> reindex) {
        int expected = index.length() + splices.growth();
        Snapshot before = Snapshot.around(stretches, index);
        Map<Para, String> oldTexts = reindex.get();
        if (index.length() != expected || expected == 0 || before.epochs.isEmpty()) {
            derived(oldTexts, false);
            return;
        }
        before.epochs.forEach(epoch -> epoch.para.epoch = null);
        Snapshot after = Snapshot.around(stretches.inverse(), index);
        before.end(splices, after);
        journal.record(() -> {
            after.end(splices.inverse(), before);
            before.epochs.forEach(Epoch::revive);
        });
        derived(oldTexts, true);
    }

    /**
     * Follows a change of which only the old texts are known. A paragraph that moved takes its anchors along.
     *
     * @param removedOnly whether anchors in surviving paragraphs are right already
     */
    void derived(Map<Para, String> oldTexts, boolean removedOnly) {
        oldTexts.forEach((para, old) -> {
            Epoch epoch = para.epoch;
            if (epoch != null && !para.indexed) {
                removed(epoch);
            } else if (epoch != null && !removedOnly && !old.equals(para.text())) {
                changed(epoch, old, para.text());
            }
        });
    }

    private void changed(Epoch epoch, String old, String now) {
        int shared = Math.min(old.length(), now.length());
        int tail = 0;
        while (tail < shared && old.charAt(old.length() - 1 - tail) == now.charAt(now.length() - 1 - tail)) {
            tail++;
        }
        int head = 0;
        while (head < shared - tail && old.charAt(head) == now.charAt(head)) {
            head++;
        }
        Splices splices = new Splices();
        splices.add(head, old.length() - tail, now.length() - tail - head);
        epoch.para.epoch = null;
        Epoch fresh = epoch.para.epoch();
        epoch.end(new Epoch.Step(splices, List.of(fresh), new int[1]), 0);
        journal.record(() -> {
            fresh.end(new Epoch.Step(splices.inverse(), List.of(epoch), new int[1]), 0);
            epoch.revive();
        });
    }

    private void removed(Epoch epoch) {
        Para next = epoch.para.next;
        while (next != null && !next.indexed) {
            next = next.next;
        }
        for (Para skipped = epoch.para; skipped != null && skipped != next; ) {
            Para following = skipped.next;
            skipped.next = next;
            skipped = following;
        }
        Para heir = next != null ? next : index.last;
        if (heir != null) {
            Splices all = new Splices();
            all.add(0, Integer.MAX_VALUE, 0);
            epoch.end(new Epoch.Step(all, List.of(heir.epoch()), new int[] {next != null ? 0 : -heir.length}), 0);
            journal.record(epoch::revive);
        }
    }
}
