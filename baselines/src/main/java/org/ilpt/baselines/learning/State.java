package org.ilpt.baselines.learning;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ilpt.baselines.binary.DataFile;

/**
 * One step of local branching, from which a policy learns. A set holds the variables that a solution changes.
 *
 * @param positives the sets of good solutions. The first is the best one's, which is the expert's choice
 * @param negatives sets like the best, whose subproblems gain little
 */
public record State(History history, List<BitSet> positives, List<BitSet> negatives) {
    BitSet choice() {
        return positives.get(0);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeInt(history.incumbents().size());
        for (double[] incumbent : history.incumbents()) {
            DataFile.writeDoubles(out, incumbent);
        }
        for (List<BitSet> sets : List.of(positives, negatives)) {
            out.writeInt(sets.size());
            for (BitSet set : sets) {
                out.writeInt(set.cardinality());
                for (int j : set.stream().toArray()) {
                    out.writeInt(j);
                }
            }
        }
    }

    static State readFrom(DataInput in, int variables) throws IOException {
        DataFile.Decoder<BitSet> set = source -> {
            BitSet members = new BitSet();
            DataFile.readList(source, DataInput::readInt).forEach(j -> members.set(Objects.checkIndex(j, variables)));
            return members;
        };
        return new State(
                new History(DataFile.readList(in, source -> DataFile.readDoubles(source, variables))),
                DataFile.readList(in, set),
                DataFile.readList(in, set));
    }
}
