package org.ilpt.baselines.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ilpt.InputException;
import org.ilpt.baselines.binary.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyTest {
    @TempDir
    Path folder;

    @Test
    void aFileGivesBackThePolicy() {
        Policy policy = new Policy(Samples.weights(LearnedMethod.CL_LNS, new Random(0)), Samples.ORIGIN);
        policy.write(folder.resolve("p"));
        Policy read = Policy.read(folder.resolve("p"));
        assertThat(read.weights.values).isEqualTo(policy.weights.values);
        assertThat(read.origin()).isEqualTo(Samples.ORIGIN);
        assertThat(read.digest()).isEqualTo(policy.digest());
        assertThat(Policy.read(Samples.untrainedPolicy(LearnedMethod.CL_LNS, folder))
                        .digest())
                .isNotEqualTo(policy.digest());
    }

    @Test
    void everyKindOfDamageGetsOneLine() throws IOException {
        byte[] whole = Files.readAllBytes(Samples.untrainedPolicy(LearnedMethod.IL_LNS, folder));
        List<byte[]> damaged = new ArrayList<>(
                List.of(new byte[0], "min: x;".getBytes(UTF_8), Arrays.copyOf(whole, whole.length - 1)));
        Random random = new Random(0);
        for (int k = 0; k < 20; k++) {
            byte[] flipped = whole.clone();
            flipped[10 + random.nextInt(k < 10 ? 100 : whole.length - 20)] ^= (byte) (1 << random.nextInt(8));
            damaged.addAll(List.of(flipped, Arrays.copyOf(whole, random.nextInt(whole.length))));
        }
        Path states = folder.resolve("states");
        Samples.instance(0).write(states);
        damaged.add(Files.readAllBytes(states));
        NetworkWeights notANumber = new NetworkWeights(LearnedMethod.IL_LNS);
        notANumber.values[7] = Double.NaN;
        new Policy(notANumber, Samples.ORIGIN).write(states);
        damaged.add(Files.readAllBytes(states));

        for (byte[] bytes : damaged) {
            Path file = Files.write(folder.resolve("damaged"), bytes);
            assertThatThrownBy(() -> Policy.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessage(
                            file
                                    + ": this is not a policy file, or it is damaged; copy it again, or make one with 'ilpt train'");
        }
    }

    @Test
    void aMissingOrNewerPolicyOrAnotherMethodsIsNamedAsSuch() {
        Path file = Samples.untrainedPolicy(LearnedMethod.IL_LNS, folder);
        new DataFile("policy file", 2, "").write(folder.resolve("new"), out -> out.writeInt(1));

        assertThatThrownBy(() -> Policy.of("cl-lns", Optional.of(file))).hasMessageContaining("is for il-lns");
        assertThatThrownBy(() -> Policy.of("cl-lns", Optional.empty())).hasMessageContaining("needs a policy");
        assertThatThrownBy(() -> Policy.read(folder.resolve("none"))).hasMessageContaining("no such policy file");
        assertThatThrownBy(() -> Policy.read(folder)).hasMessageContaining("cannot read");
        assertThatThrownBy(() -> Policy.read(folder.resolve("new"))).hasMessageContaining("use a newer ilpt");
    }
}
