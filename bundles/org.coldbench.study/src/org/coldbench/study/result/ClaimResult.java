package org.coldbench.study.result;

import java.util.OptionalDouble;
import org.coldbench.study.Claim;

/**
 * How a claim fared.
 *
 * @param deviation as the claim's {@linkplain Claim.Test test} defines it; NaN where it could not be checked
 * @param limit the value that a {@link Claim.Limit} found, if the quantity is within its bounds anywhere
 * @param evidence sentences that give the measured numbers, or the reason why there are none
 */
public record ClaimResult(Claim claim, Verdict verdict, double deviation, OptionalDouble limit, String evidence) {
    /** The verdict for a person. A {@linkplain Claim#isQuestion() question} does not hold, but is answered. */
    public String words() {
        return claim.isQuestion() && verdict == Verdict.HOLDS ? "answered" : verdict.words();
    }

    /** Where the deviation lies against the claim's tolerances. */
    public enum Verdict {
        HOLDS("holds"),
        ROUGHLY("holds roughly"),
        FAILS("does not hold"),
        UNCHECKED("could not be checked");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        /** What follows "the claim" in a sentence. */
        public String words() {
            return words;
        }
    }
}
