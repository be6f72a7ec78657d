package org.ilpt.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.internal.problem.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is a dense product with the basis: B x = b after FTRAN, and Bᵀy = c after BTRAN. */
class BasisFactorTest {
    private static final int UPDATES = 150;

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 30, 120})
    void residualsStaySmallThroughUpdatesAndNewFactorisations(int m) {
        Random random = new Random(m);
        int n = 3 * m;
        double[][] columns = columns(n, m, random);
        BasisFactor factor = new BasisFactor(sparse(columns, n), m);
        int[] basis = IntStream.range(n, n + m).toArray();
        factor.factorise(basis);

        for (int update = 1; update <= 3 * UPDATES; update++) {
            exchange(factor, basis, columns, random);
            if (update % UPDATES == 0) {
                int[] before = basis.clone();
                factor.factorise(basis);
                assertThat(basis).containsExactlyInAnyOrder(before);
            }
            assertSolves(factor, basis, columns, random);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20})
    void aDependentColumnGivesWayToAUnitColumn(int m) {
        Random random = new Random(m);
        double[][] columns = columns(m, m, random);
        columns[1] = Arrays.stream(columns[0]).map(a -> 2 * a).toArray();
        BasisFactor factor = new BasisFactor(sparse(columns, m), m);
        int[] basis = IntStream.range(0, m).toArray();

        factor.factorise(basis);

        assertThat(IntStream.of(basis).filter(j -> j < 2)).hasSize(1);
        assertSolves(factor, basis, columns, random);
    }

    /** Brings a random column into the basis at its largest pivot. */
    private static void exchange(BasisFactor factor, int[] basis, double[][] columns, Random random) {
        int entering = random.ints(0, columns.length)
                .filter(j -> IntStream.of(basis).noneMatch(basic -> basic == j))
                .findFirst()
                .orElseThrow();
        SparseVector column = vector(columns[entering]);
        factor.solve(column, true);
        int row = 0;
        for (int i = 1; i < basis.length; i++) {
            row = Math.abs(column.values[i]) > Math.abs(column.values[row]) ? i : row;
        }
        SparseVector unit = new SparseVector(basis.length);
        unit.add(row, 1);
        factor.solveTransposed(unit, true);
        factor.update(row, column.values[row]);
        basis[row] = entering;
    }

    private static void assertSolves(BasisFactor factor, int[] basis, double[][] columns, Random random) {
        double[] side =
                random.doubles(basis.length, -1, 1).map(b -> b < 0 ? 0 : b).toArray();
        SparseVector x = vector(side);
        SparseVector y = vector(side);
        factor.solve(x, false);
        factor.solveTransposed(y, false);
        double[] product = new double[side.length];
        double[] transposedProduct = new double[side.length];
        for (int k = 0; k < side.length; k++) {
            for (int i = 0; i < side.length; i++) {
                product[i] += columns[basis[k]][i] * x.values[k];
                transposedProduct[k] += columns[basis[k]][i] * y.values[i];
            }
        }
        assertThat(product).containsExactly(side, within(1e-8));
        assertThat(transposedProduct).containsExactly(side, within(1e-8));
    }

    /** Returns n random sparse columns, and then the m unit columns. */
    private static double[][] columns(int n, int m, Random random) {
        double[][] columns = new double[n + m][m];
        for (int j = 0; j < n; j++) {
            for (int i : random.ints(4, 0, m).toArray()) {
                columns[j][i] = (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble());
            }
        }
        IntStream.range(0, m).forEach(i -> columns[n + i][i] = 1);
        return columns;
    }

    private static Matrix sparse(double[][] columns, int n) {
        Matrix.Builder matrix = new Matrix.Builder(n, 4 * n);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < columns[j].length; i++) {
                if (columns[j][i] != 0) {
                    matrix.add(i, columns[j][i]);
                }
            }
            matrix.endLine();
        }
        return matrix.build();
    }

    private static SparseVector vector(double[] dense) {
        SparseVector vector = new SparseVector(dense.length);
        IntStream.range(0, dense.length).filter(i -> dense[i] != 0).forEach(i -> vector.add(i, dense[i]));
        return vector;
    }
}
