package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.solver.FarField;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.junit.jupiter.api.Test;

/** The wire solver on decks that people wrote, against nec2c's results. */
class DeckConformanceTest {
    private static Path shared(String name) {
        String folder = System.getProperty("coldbench.shared", "");
        assumeTrue(!folder.isEmpty(), "the public files are not here");
        return Path.of(folder, name);
    }

    private static Solution solve(Structure structure) {
        return Cli.catalog().solver("wire").solve(structure, SolverSettings.DEFAULT.withCurrents(true), Progress.NONE);
    }

    private static Solution input(String name) {
        Template deck = Cli.catalog().source(shared("inputs/" + name)).template();
        return solve(deck.build(deck.defaults()));
    }

    private static double error(Complex expected, Solution solution) {
        return solution.impedance().get(0, 0).subtract(expected).abs() / (expected.abs() + 50);
    }

    @Test
    void publicDecksAgreeWithNec2cAndBalanceTheirPower() throws IOException {
        List<String> lines = Files.readAllLines(shared("nec/expected.csv"));
        List<Double> errors = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            Template deck = Cli.catalog().source(shared("nec/" + cells[0])).template();
            Structure structure = deck.build(deck.defaults().with("frequency_mhz", Double.parseDouble(cells[1])));
            Solution solution = solve(structure);
            errors.add(error(new Complex(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])), solution));
            assertEquals(0, FarField.of(structure, solution).driven().power().imbalance(), 0.01, cells[0]);
        }
        errors.sort(null);
        assertTrue(errors.get(errors.size() / 2) <= 0.015, errors::toString);
        assertTrue(errors.stream().filter(error -> error <= 0.05).count() >= 0.9 * errors.size(), errors::toString);
    }

    @Test
    void awkwardInputsComeCloseToNec2c() {
        Map.of(
                        "dipole.nec", new Complex(74.6, 11.0),
                        "awg.nec", new Complex(74.7, 11.2),
                        "rotated-loop.nec", new Complex(123, -88),
                        "stub.nec", new Complex(76.4, 17.8))
                .forEach((name, expected) -> assertEquals(0, error(expected, input(name)), 0.03, name));
        assertTrue(input("stub.nec").warnings().toString().contains("short segments"));
    }

    @Test
    void everySpellingOfTheDipoleGivesOneResult() {
        Complex dipole = input("dipole.nec").impedance().get(0, 0);
        for (String name : List.of("symbols.nec", "commas.nec", "apostrophe.nec")) {
            assertEquals(0, error(dipole, input(name)), 1e-9, name);
        }
    }
}
