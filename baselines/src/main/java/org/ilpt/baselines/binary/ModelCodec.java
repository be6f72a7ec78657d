package org.ilpt.baselines.binary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** A model's binary form, which keeps every number exactly and drops the user's names. */
public final class ModelCodec {
    private ModelCodec() {}

    public static void write(Model model, DataOutput out) throws IOException {
        out.writeUTF(model.sense().name());
        out.writeDouble(model.offset());
        out.writeInt(model.variableCount());
        for (int j = 0; j < model.variableCount(); j++) {
            out.writeBoolean(model.isInteger(j));
            out.writeDouble(model.cost(j));
            out.writeDouble(model.lower(j));
            out.writeDouble(model.upper(j));
        }
        out.writeInt(model.rowCount());
        for (int i = 0; i < model.rowCount(); i++) {
            out.writeDouble(model.rowLower(i));
            out.writeDouble(model.rowUpper(i));
            out.writeInt(model.rowEnd(i) - model.rowStart(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                out.writeInt(model.entryVariable(k));
                out.writeDouble(model.entryCoefficient(k));
            }
        }
    }

    /** Writes a value for each variable. */
    public static void writeValues(double[] values, DataOutput out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        out.writeInt(values.length);
        out.write(bytes.array());
    }

    public static double[] readValues(DataInput in) throws IOException {
        double[] values = new double[in.readInt()];
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        in.readFully(bytes.array());
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    /** Reads a model, in which each variable has a different name. */
    public static Model read(DataInput in) throws IOException {
        ModelBuilder model = Model.builder().sense(Sense.valueOf(in.readUTF())).offset(in.readDouble());
        int variables = in.readInt();
        for (int j = 0; j < variables; j++) {
            if (in.readBoolean()) {
                model.addInteger("x" + j, in.readDouble(), in.readDouble(), in.readDouble());
            } else {
                model.addContinuous("x" + j, in.readDouble(), in.readDouble(), in.readDouble());
            }
        }
        int rows = in.readInt();
        for (int i = 0; i < rows; i++) {
            model.addRow("", in.readDouble(), in.readDouble());
            for (int left = in.readInt(); left > 0; left--) {
                model.addTerm(i, in.readInt(), in.readDouble());
            }
        }
        return model.build();
    }
}
