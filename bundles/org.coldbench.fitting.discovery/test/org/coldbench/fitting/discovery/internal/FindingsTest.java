package org.coldbench.fitting.discovery.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final Sum PLAIN = Sum.of(Term.of(2, Samples.X));
    private static final Sum ODD = Sum.of(Term.of(2, Samples.Y));
    private static final Style STYLE = new Style() {
        @Override
        public boolean allows(Sum formula) {
            return formula != ODD;
        }
    };

    private final Candidate rough = new Candidate(PLAIN, 0.05, 2, 5);
    private final Candidate good = new Candidate(PLAIN, 1e-3, 4, 5);

    private static Candidate odd(int count, double error) {
        return new Candidate(ODD, error, count, 5);
    }

    private Findings against(Candidate odd, boolean leavesNoise) {
        return Findings.of(
                new Front(List.of(rough, odd), 0.04, 0, Style.FREE),
                new Front(List.of(rough, good), 0.04, 0, STYLE),
                leavesNoise);
    }

    @Test
    void aLawIsRecommendedHoweverItLooks() {
        Candidate law = odd(3, 5e-4);

        assertEquals(new Findings(List.of(rough, law), law, false), against(law, true));
    }

    @Test
    void inNoiseAPlainFormulaThatIsAsCloseTakesItsPlace() {
        assertEquals(new Findings(List.of(rough, good), good, false), against(odd(3, 0.99e-3), true));
    }

    @Test
    void aCloserOddApproximationComesLastAndIsNotRecommended() {
        Candidate closest = odd(6, 2e-4);

        assertEquals(new Findings(List.of(rough, good, closest), good, true), against(closest, false));
    }

    @Test
    void itIsRecommendedIfNoPlainOneComesNear() {
        Candidate closest = odd(6, 1e-5);

        assertEquals(closest, against(closest, false).knee());
    }

    @Test
    void noTwoHaveTheSameNumberOfCoefficients() {
        Candidate muchCloser = odd(4, 2e-4);

        assertEquals(List.of(rough, good), against(odd(4, 7e-4), false).members());
        assertEquals(List.of(rough, muchCloser), against(muchCloser, false).members());
    }
}
