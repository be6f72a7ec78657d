package org.ilpt.baselines.process;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.ilpt.baselines.binary.ModelCodec;

/**
 * The parent's word to a running search that only a better objective than this is wanted.
 *
 * @param guide a point near a solution of that value, which need not be feasible
 */
@SuppressWarnings("ArrayRecordComponent")
public record CutoffMessage(double objective, double[] guide) {
    void writeTo(DataOutput out) throws IOException {
        out.writeDouble(objective);
        ModelCodec.writeValues(guide, out);
    }

    static CutoffMessage readFrom(DataInput in) throws IOException {
        return new CutoffMessage(in.readDouble(), ModelCodec.readValues(in));
    }
}
