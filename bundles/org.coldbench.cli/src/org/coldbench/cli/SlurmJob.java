package org.coldbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.study.sweep.ResultMetadata;
import org.coldbench.study.sweep.Shard;

/**
 * One sweep as a Slurm job array, with a merge that waits for it. The shards, the job script and the logs go in the
 * folder {@code OUT.csv.shards}. The script is the same for every sweep: the user's words reach it only as arguments,
 * so no shell ever reads them.
 *
 * @param sbatch the command that submits a job, with the user's options for every job
 * @param launcher the {@code coldbench} that the nodes run
 * @param sweepArguments the arguments of {@code sweep}, without the shard and the output
 */
record SlurmJob(List<String> sbatch, Path launcher, List<String> sweepArguments, int shards, Path output) {
    /** The ids of the submitted jobs. There is no array if every shard was already complete. */
    record Submission(Optional<String> array, int tasks, String merge) {}

    Path folder() {
        return output.toAbsolutePath().resolveSibling(output.getFileName() + ".shards");
    }

    /** Submits the shards that are not yet complete for the sweep with this hash, and the merge. */
    Submission submit(String inputHash) {
        Path script = folder().resolve("job.sh");
        AtomicFiles.write(script, out -> {
            try (InputStream in = SlurmJob.class.getResourceAsStream("slurm-job.sh")) {
                in.transferTo(out);
            }
        });
        List<Integer> needed = IntStream.rangeClosed(1, shards)
                .filter(index -> !isComplete(index, inputHash))
                .boxed()
                .toList();
        Optional<String> array = Optional.empty();
        if (!needed.isEmpty()) {
            List<String> options = List.of(
                    "--job-name=coldbench-sweep", "--array=" + ranges(needed), "--requeue", log("shard-%a.log"));
            array = Optional.of(sbatch(options, script, "sweep", sweepArguments));
        }
        // The merge runs however the tasks ended, so that its log names any shard that is missing.
        List<String> options = new ArrayList<>(List.of("--job-name=coldbench-merge", log("merge.log")));
        array.ifPresent(id -> options.add("--dependency=afterany:" + id));
        return new Submission(
                array,
                needed.size(),
                sbatch(options, script, "merge", List.of(output.toAbsolutePath().toString())));
    }

    private boolean isComplete(int index, String inputHash) {
        Path csv = folder().resolve("shard-" + index + ".csv");
        try {
            ResultMetadata metadata = ResultMetadata.read(ResultMetadata.fileFor(csv));
            return metadata.inputHash().equals(inputHash)
                    && metadata.shard().equals(new Shard(index, shards))
                    && Files.size(csv) == metadata.bytes();
        } catch (InputException | IOException absent) {
            return false;
        }
    }

    /** Slurm's notation for a set of task numbers: {@code 1-3,7}. */
    static String ranges(List<Integer> rising) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < rising.size(); i++) {
            if (i + 1 == rising.size() || rising.get(i + 1) != rising.get(i) + 1) {
                ranges.add(rising.get(start) + (start == i ? "" : "-" + rising.get(i)));
                start = i + 1;
            }
        }
        return String.join(",", ranges);
    }

    /** Slurm expands % in the path of a log. */
    private String log(String name) {
        return "--output=" + folder().toString().replace("%", "%%") + "/" + name;
    }

    private String sbatch(List<String> options, Path script, String step, List<String> arguments) {
        List<String> command = new ArrayList<>(sbatch);
        command.addAll(List.of("--parsable", "--open-mode=append"));
        command.addAll(options);
        command.addAll(
                List.of(script.toString(), step, launcher.toString(), folder().toString(), Integer.toString(shards)));
        command.addAll(arguments);
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String reply = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            Optional<String> id =
                    reply.lines().filter(line -> line.matches("\\d+(;.*)?")).findFirst();
            if (process.onExit().join().exitValue() != 0 || id.isEmpty()) {
                throw new Failure("Slurm refused the " + step + " job: " + reply);
            }
            return id.get().split(";", -1)[0];
        } catch (IOException e) {
            throw new Failure(
                    "'" + sbatch.get(0) + "' cannot be run; --slurm needs a machine that submits Slurm jobs", e);
        }
    }
}
