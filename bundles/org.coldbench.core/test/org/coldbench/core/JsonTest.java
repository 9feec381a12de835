package org.coldbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void valuesSurviveAWriteAndARead() {
        Map<String, Object> value =
                Map.of("text", "a \"b\"\n\\ λ", "numbers", List.of(1, 0.1, 1e-9), "inner", Map.of("flag", true));
        assertEquals(value, Json.readObject(Json.write(value), "x.json"));
    }

    @Test
    void numbersThatJsonLacksBecomeNull() {
        String text = Json.write(Map.of("a", List.of(Double.NaN, Double.NEGATIVE_INFINITY)));
        assertEquals(Arrays.asList(null, null), Json.readObject(text, "x.json").get("a"));
    }

    @Test
    void anErrorNamesItsLine() {
        assertEquals(
                2,
                assertThrows(InputException.class, () -> Json.readObject("{\n\"a\": ,}", "x.json"))
                        .line());
    }

    @Test
    void deepNestingIsRefused() {
        assertThrows(InputException.class, () -> Json.readObject("{\"a\":" + "[".repeat(100_000), "x.json"));
    }
}
