package org.ilpt.internal.io.mps;

import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;

/** A section of an MPS file may hold several named alternatives, of which solvers read the first. */
final class MpsSets {
    private final Lines lines;
    private final String section;
    private final NameTable names;

    MpsSets(Lines lines, String section) {
        this.lines = lines;
        this.section = section;
        names = new NameTable(lines, "sets");
    }

    /** Returns whether the field names the section's first set, and warns if it names another. */
    boolean isFirst(MpsFields fields, int field) {
        if (names.add(fields.from(field), fields.to(field)) == 0) {
            return true;
        }
        lines.warnOnce(
                section,
                "only the first set in " + section + " is read, and " + Messages.quote(fields.text(field))
                        + " is ignored; name it " + Messages.quote(names.name(0)) + " if it belongs to the model");
        return false;
    }
}
