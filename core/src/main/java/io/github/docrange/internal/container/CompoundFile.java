package io.github.docrange.internal.container;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The header of an OLE2 compound file, which holds an encrypted document or a file of Office 97-2003. */
final class CompoundFile {
    private static final byte[] SIGNATURE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final int HEADER_SIZE = 512;
    private static final int SECTOR_SHIFT = 30;
    private static final int TABLE_COUNT = 44;
    private static final int NEXT_TABLE_LIST = 68;
    private static final int TABLE_LIST = 76;
    private static final int FREE = -1;

    private CompoundFile() {}

    static boolean isCompound(byte[] file) {
        return file.length >= SIGNATURE.length
                && Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /**
     * Refuses a file whose allocation tables use sectors past its end. POI would read those as zeros, and would
     * allocate whatever size the header implies.
     */
    static void requireWhole(Input input, byte[] file) {
        if (file.length < HEADER_SIZE) {
            throw input.cutOff(null);
        }
        ByteBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int shift = numbers.getShort(SECTOR_SHIFT);
        int tables = numbers.getInt(TABLE_COUNT);
        if ((shift != 9 && shift != 12) || tables <= 0) {
            throw input.damaged("its header cannot be read", null);
        }
        int sectorSize = 1 << shift;
        // The last sector need not be padded to its full size.
        int sectors = (file.length - 1) >> shift;
        if (tables > sectors) {
            throw input.cutOff(null);
        }
        int listed = TABLE_LIST;
        int listEnd = HEADER_SIZE;
        int nextList = numbers.getInt(NEXT_TABLE_LIST);
        for (int table = 0; table < tables; table++, listed += 4) {
            if (listed == listEnd) {
                listed = offset(input, file, nextList, shift);
                listEnd = listed + sectorSize - 4;
                nextList = numbers.getInt(listEnd);
            }
            int at = offset(input, file, numbers.getInt(listed), shift);
            long first = (long) table * (sectorSize / 4);
            for (long i = Math.max(0, sectors - first); i < sectorSize / 4; i++) {
                if (numbers.getInt(at + 4 * (int) i) != FREE && numbers.getInt(at + 4 * (int) i) != 0) {
                    throw input.cutOff(null);
                }
            }
        }
    }

    private static int offset(Input input, byte[] file, int sector, int shift) {
        if (sector < 0) {
            throw input.damaged("its allocation table cannot be read", null);
        }
        if ((sector + 2L) << shift > file.length) {
            throw input.cutOff(null);
        }
        return (sector + 1) << shift;
    }
}
