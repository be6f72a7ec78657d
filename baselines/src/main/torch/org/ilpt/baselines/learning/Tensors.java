package org.ilpt.baselines.learning;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.util.List;

/** Makes tensors of one precision, which live as long as the manager. */
record Tensors(NDManager manager, DataType type) {
    NDArray matrix(double[] values, int rows, int columns) {
        return manager.create(values, new Shape(rows, columns)).toType(type, true);
    }

    NDArray matrix(float[][] rows, int columns) {
        float[] values = new float[rows.length * columns];
        for (int r = 0; r < rows.length; r++) {
            System.arraycopy(rows[r], 0, values, r * columns, columns);
        }

        return manager.create(values, new Shape(rows.length, columns)).toType(type, false);
    }

    /** DJL's own product with a number frees that number at once, while the backward pass still reads it. */
    NDArray times(NDArray tensor, double factor) {
        return tensor.mul(matrix(new double[] {factor}, 1, 1));
    }

    static double[] read(NDArray tensor) {
        return tensor.stopGradient().toType(DataType.FLOAT64, true).toDoubleArray();
    }

    /** Returns the matrix whose row e is the sum of row {@code indices[t][e]} of each table t. */
    NDArray gather(List<NDArray> tables, int[]... indices) {
        int count = indices[0].length;
        long[] places = new long[2 * count * indices.length];
        long offset = 0;
        for (int t = 0; t < indices.length; t++) {
            for (int e = 0; e < count; e++) {
                places[e * indices.length + t] = e;
                places[(count + e) * indices.length + t] = offset + indices[t][e];
            }
            offset += tables.get(t).size(0);
        }
        // DJL's concatenation of one tensor is a copy, through which no gradient flows.
        return incidence(places, count, offset)
                .matMul(tables.size() == 1 ? tables.get(0) : NDArrays.concat(new NDList(tables)));
    }

    /** Returns the matrix of {@code rows} rows whose row r is the sum of the terms' rows e with {@code indices[e] == r}. */
    NDArray scatter(NDArray terms, int[] indices, long rows) {
        long[] places = new long[2 * indices.length];
        for (int e = 0; e < indices.length; e++) {
            places[e] = indices[e];
            places[indices.length + e] = e;
        }
        return incidence(places, rows, indices.length).matMul(terms);
    }

    /**
     * Returns a sparse matrix of ones, given their rows and then their columns. DJL has no scatter-add, and its
     * {@code NDManager.createCoo} frees the indices while the matrix still uses them.
     */
    private NDArray incidence(long[] places, long rows, long columns) {
        return JniUtils.createSparseCoo(
                (PtNDArray) manager.create(places, new Shape(2, places.length / 2)),
                (PtNDArray) manager.ones(new Shape(places.length / 2), type),
                new Shape(rows, columns));
    }
}
