package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Numbers names from 0 as they are added, and finds them by their place in the current line without allocating. */
public final class NameTable {
    public static final int ABSENT = -1;

    /** Name k is {@code pool[start[k]..start[k + 1])}. */
    private byte[] pool = new byte[1 << 10];

    private int[] start = new int[1 << 8];
    private int size;

    /** Open addressing, at most half full. A slot is 0, or a name's hash above its number plus 1. */
    private long[] slots = new long[1 << 9];

    private final Lines lines;
    private final String things;

    /** Starts a table of things, such as {@code rows}, within the limits of the lines. */
    public NameTable(Lines lines, String things) {
        this.lines = lines;
        this.things = things;
    }

    public String name(int number) {
        return new String(pool, start[number], start[number + 1] - start[number], UTF_8);
    }

    /** Returns the name's number, or {@link #ABSENT}. */
    public int find(int from, int to) {
        byte[] text = lines.bytes;
        return (int) slots[slotOf(hash(text, from, to), text, from, to)] - 1;
    }

    /** Returns the name's number, which for a new name is the size before the call. */
    public int add(int from, int to) {
        return add(lines.bytes, from, to);
    }

    /** The same for a name that is not in the file. */
    public int add(String name) {
        byte[] text = name.getBytes(UTF_8);
        return add(text, 0, text.length);
    }

    private int add(byte[] text, int from, int to) {
        int hash = hash(text, from, to);
        int slot = slotOf(hash, text, from, to);
        return slots[slot] != 0 ? (int) slots[slot] - 1 : insert(slot, hash, text, from, to);
    }

    private int insert(int slot, int hash, byte[] text, int from, int to) {
        lines.requireWord(text, from, to);
        int end = start[size] + to - from;
        int mostBytes = lines.limits.nameBytes();
        if (size == lines.limits.names()) {
            throw lines.error(Limits.tooMany(size, things));
        } else if (end > mostBytes) {
            throw lines.error("the names of the " + things + " fill more than the limit of " + Limits.size(mostBytes)
                    + "; shorten them");
        } else if (end > pool.length) {
            pool = Arrays.copyOf(pool, Math.min(mostBytes, Math.max(end, 2 * pool.length)));
        }
        System.arraycopy(text, from, pool, start[size], to - from);
        start[++size] = end;
        slots[slot] = ((long) hash << 32) | size;
        if (size + 1 == start.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        start = Arrays.copyOf(start, 2 * start.length);
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    /** Returns the slot that holds the name, or else the empty one where it belongs. */
    private int slotOf(int hash, byte[] text, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            if (entry == 0 || ((int) (entry >> 32) == hash && matches((int) entry - 1, text, from, to))) {
                return slot;
            }
        }
    }

    /** On names this short, a plain loop beats {@link Arrays#equals}, above all before it is compiled. */
    private boolean matches(int number, byte[] text, int from, int to) {
        int shift = start[number] - from;
        if (start[number + 1] != to + shift) {
            return false;
        }
        for (int at = from; at < to; at++) {
            if (pool[at + shift] != text[at]) {
                return false;
            }
        }
        return true;
    }

    /** FNV-1a, with the high bits folded into the low ones that choose a slot. */
    private static int hash(byte[] text, int from, int to) {
        int hash = 0x811C9DC5;
        for (int at = from; at < to; at++) {
            hash = (hash ^ text[at]) * 0x01000193;
        }
        return hash ^ (hash >>> 15);
    }
}
