package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PlainCommandLineTest {
    private static final List<String> WORDS = List.of(
            "cold", "C=1", "a b.nec", "-o", "-o", "out.csv", "@file", "\"q\"", "sweep", "--exact", "--", "-", "");

    @Test
    void whateverItReadsPicocliReadsAlike() {
        Random random = new Random(1);
        int solves = 0;
        int sweeps = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String[] line = new String[1 + random.nextInt(6)];
            Arrays.setAll(line, i -> WORDS.get(random.nextInt(WORDS.size())));
            line[0] = random.nextInt(4) == 0 ? "solve" : "sweep";
            Optional<Subcommand> plain = PlainCommandLine.read(line);
            if (plain.isPresent()) {
                Subcommand parsed = Coldbench.subcommands().get(line[0]).get();
                new CommandLine(parsed).setExpandAtFiles(false).parseArgs(Arrays.copyOfRange(line, 1, line.length));
                assertEquals(fields(parsed), fields(plain.get()), Arrays.toString(line));
                solves += parsed instanceof SolveCommand ? 1 : 0;
                sweeps += parsed instanceof SweepCommand ? 1 : 0;
            }
        }
        assertTrue(solves > 30 && sweeps > 30, solves + " and " + sweeps);
    }

    @Test
    void itLeavesOtherCommandsAndOptionsAlone() {
        for (String line : List.of("pattern cold", "solve", "solve cold -h", "sweep cold", "sweep cold -o a -o b")) {
            assertEquals(Optional.empty(), PlainCommandLine.read(line.split(" ")), line);
        }
        assertEquals(Optional.empty(), PlainCommandLine.read());
    }

    private static List<Object> fields(Subcommand command) {
        if (command instanceof SweepCommand sweep) {
            return List.of(sweep.source.name, sweep.assignments, sweep.output, sweep.exact, sweep.points.seed);
        }
        SolveCommand solve = (SolveCommand) command;
        return List.of(solve.subject.source.name, solve.subject.assignments, solve.skipEstimate);
    }
}
