package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.Failure;
import org.coldbench.study.sweep.ResultMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is handed to sbatch. A script stands in for it; releng/slurm/try runs the real one. */
class SlurmJobTest {
    @TempDir
    Path folder;

    private SlurmJob job(String sbatchBody, String... arguments) throws IOException {
        Path sbatch = Files.writeString(folder.resolve("sbatch"), "cd \"$(dirname \"$0\")\"; " + sbatchBody);
        return new SlurmJob(
                List.of("sh", sbatch.toString()),
                Path.of("/opt/coldbench"),
                List.of(arguments),
                4,
                folder.resolve("100% out.csv"));
    }

    @Test
    void submitsOnlyUnfinishedShardsAndADependentMerge() throws IOException {
        SlurmJob job = job("printf '%s\\n' \"$@\" >> calls; echo '41;cluster'", "my $(deck); .nec");
        Path done = job.folder().resolve("shard-2.csv");
        assertEquals(
                0,
                Cli.run("sweep", "cold", "C=1:4:1", "--shard", "2/4", "-o", done)
                        .status());

        assertEquals(
                new SlurmJob.Submission(Optional.of("41"), 3, "41"),
                job.submit(ResultMetadata.read(ResultMetadata.fileFor(done)).inputHash()));
        List<String> words = Files.readAllLines(folder.resolve("calls"));
        assertTrue(
                words.containsAll(List.of("--array=1,3-4", "--dependency=afterany:41", "my $(deck); .nec")),
                words::toString);
        assertTrue(words.contains("--output=" + folder + "/100%% out.csv.shards/merge.log"), words::toString);
        assertEquals(4, job.submit("another sweep").tasks());
    }

    @Test
    void passesOnSlurmsRefusal() throws IOException {
        SlurmJob job = job("echo 'invalid partition' >&2; exit 1");
        assertEquals(
                "Slurm refused the sweep job: invalid partition",
                assertThrows(Failure.class, () -> job.submit("x")).getMessage());
    }
}
