package org.coldbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3",
        "45.0, 45",
        "-0.0, 0",
        "0.00001, 1e-5",
        "-1.25E-7, -1.25e-7",
        "2E23, 2e23",
        "1234567.5, 1234567.5"
    })
    void exactIsShort(double value, String text) {
        assertEquals(text, Numbers.exact(value));
    }

    @Test
    void exactReadsBackAsTheSameNumber() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double value = Double.longBitsToDouble(random.nextLong());
            assertEquals(value, Double.parseDouble(Numbers.exact(value)));
        }
    }

    @ParameterizedTest
    @CsvSource({"73.0796, 4, 73.08", "9.9996, 4, 10", "0.000000251, 2, 2.5e-7", "-24466.8, 3, -24500", "3.2e9, 3, 3.2e9"
    })
    void roundedKeepsSignificantDigits(double value, int digits, String text) {
        assertEquals(text, Numbers.rounded(value, digits));
    }

    @Test
    void fixedKeepsTrailingZeros() {
        assertEquals("0.9100", Numbers.fixed(0.91, 4));
    }
}
