package org.ilpt.internal.tempering.proposal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link Sweep#SCALAR} in SIMD lanes, with the same bits. It computes the sag that {@link RoughExp} looks up. */
final class VectorSweep implements Sweep {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > 1 ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_128;
    private static final VectorSpecies<Float> FLOATS =
            VectorSpecies.of(float.class, VectorShape.forBitSize(DOUBLES.length() * Float.SIZE));
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    @Override
    public void fill(
            float[] cost,
            float[] delta,
            float[] direction,
            float perCost,
            float perDelta,
            double[] weights,
            int count) {
        int j = 0;
        for (int end = FLOATS.loopBound(count); j < end; j += FLOATS.length()) {
            IntVector fixed = FloatVector.fromArray(FLOATS, cost, j)
                    .mul(perCost)
                    .add(FloatVector.fromArray(FLOATS, delta, j).mul(perDelta))
                    .mul(FloatVector.fromArray(FLOATS, direction, j))
                    .add(RoughExp.ROUNDER)
                    .reinterpretAsInts()
                    .max(RoughExp.LEAST)
                    .min(RoughExp.MOST);
            IntVector fraction = fixed.and(RoughExp.ONE - 1);
            IntVector sag = fraction.mul(IntVector.broadcast(INTS, RoughExp.ONE).sub(fraction))
                    .mul(RoughExp.SAG)
                    .lanewise(VectorOperators.ASHR, RoughExp.SAG_SHIFT);
            fixed.lanewise(VectorOperators.LSHL, RoughExp.TO_FLOAT)
                    .sub(sag)
                    .reinterpretAsFloats()
                    .convertShape(VectorOperators.F2D, DOUBLES, 0)
                    .reinterpretAsDoubles()
                    .intoArray(weights, j);
        }
        for (; j < count; j++) {
            weights[j] = RoughExp.exp2(Sweep.exponent(cost[j], delta[j], direction[j], perCost, perDelta));
        }
    }
}
