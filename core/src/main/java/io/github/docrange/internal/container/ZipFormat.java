package io.github.docrange.internal.container;

/**
 * The signatures and fixed sizes of a zip's records. They are read and written here, not by a zip library, because
 * loading one takes longer than all else that is done to a small document.
 */
final class ZipFormat {
    static final int LOCAL_HEADER = 0x04034b50;
    static final int DIRECTORY_HEADER = 0x02014b50;
    static final int END_RECORD = 0x06054b50;
    static final int ZIP64_END_RECORD = 0x06064b50;
    static final int ZIP64_LOCATOR = 0x07064b50;

    static final int LOCAL_HEADER_SIZE = 30;
    static final int DIRECTORY_HEADER_SIZE = 46;
    static final int END_RECORD_SIZE = 22;
    static final int ZIP64_END_RECORD_SIZE = 56;
    static final int ZIP64_LOCATOR_SIZE = 20;

    /** The id of the extra field that holds an entry's 64-bit numbers. */
    static final int ZIP64_FIELD = 1;

    /** The greatest number of two bytes. As a count it says that a zip64 record has the true one. */
    static final int MAX_16 = 0xFFFF;

    /** The greatest number of four bytes. As a size or an offset it says that a zip64 field has the true one. */
    static final long MAX_32 = 0xFFFFFFFFL;

    static final int STORED = 0;
    static final int DEFLATED = 8;

    static final int FLAG_ENCRYPTED = 1;
    static final int FLAG_UTF_8 = 1 << 11;

    /** What a zip states of an entry's content. */
    record Header(int method, long crc, long rawSize, long size) {}

    private ZipFormat() {}
}
