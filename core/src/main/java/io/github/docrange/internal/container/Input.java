package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.io.OpenOptions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An input that is being opened: its name, its limits, and the wording of its refusals. */
record Input(String name, OpenOptions options) {
    /** The longest array that every JVM can make. */
    static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    OpenException refuse(Reason reason, String why) {
        return refuse(reason, why, null);
    }

    OpenException refuse(Reason reason, String why, @Nullable Throwable cause) {
        return new OpenException(reason, "Cannot open " + name + ": " + why, cause);
    }

    OpenException cutOff(@Nullable Throwable cause) {
        return refuse(Reason.CUT_OFF, "the file is cut off before its end. Copy or download it again.", cause);
    }

    OpenException damaged(String how, @Nullable Throwable cause) {
        return refuse(Reason.DAMAGED, "the file is damaged: " + how + ".", cause);
    }

    OpenException damagedPart(String part, String how, @Nullable Throwable cause) {
        return refuse(Reason.DAMAGED, "the part " + part + " is damaged: " + how + ".", cause);
    }

    void checkEntries(long count) {
        if (count > options.maxEntries()) {
            throw overLimit("it has more than " + number(options.maxEntries()) + " entries", "withMaxEntries");
        }
    }

    void checkExpandedSize(long size) {
        if (size < 0 || size > options.maxExpandedSize()) {
            throw overLimit(
                    "it expands to more than " + number(options.maxExpandedSize()) + " bytes", "withMaxExpandedSize");
        }
    }

    OpenException overLimit(String what, String option) {
        return refuse(
                Reason.OVER_LIMIT, what + ". If you trust the file, raise the limit with OpenOptions." + option + ".");
    }

    /** Refuses a size that no array in this JVM can have. */
    void checkFits(long size, String what) {
        if (size > MAX_ARRAY) {
            throw refuse(Reason.OVER_LIMIT, what + " is larger than the 2 GiB that can be held in memory.");
        }
        if (size > Runtime.getRuntime().maxMemory()) {
            throw tooLargeForHeap(what + " (" + number(size) + " bytes)", null);
        }
    }

    /** Makes an array whose size the input dictates, or refuses the input. */
    byte[] allocate(long size, String what) {
        checkFits(size, what);
        try {
            return new byte[(int) size];
        } catch (OutOfMemoryError e) {
            throw tooLargeForHeap(what + " (" + number(size) + " bytes)", e);
        }
    }

    OpenException tooLargeForHeap(String what, @Nullable Throwable cause) {
        return Heap.exceeded("Cannot open " + name + ": " + what, cause);
    }

    /** Tells how much more the heap can certainly hold, without counting on garbage being collected. */
    static long freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
