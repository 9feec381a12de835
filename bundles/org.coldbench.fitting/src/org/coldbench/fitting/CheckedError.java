package org.coldbench.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;

/**
 * How far a model is from the truth throughout a {@link Region}, as an {@link ErrorCheck} found it.
 *
 * @param median over uniformly random points
 * @param p95 the 95th percentile over the same points
 * @param worst the largest error met anywhere, by those points or by the hunt
 * @param worstAt the inputs there
 * @param points how many random points there were
 */
public record CheckedError(double median, double p95, double worst, Map<String, Double> worstAt, int points) {
    /** Copies the point, keeping its order. */
    public CheckedError {
        worstAt = Collections.unmodifiableMap(new LinkedHashMap<>(worstAt));
    }

    /** The inputs of the worst error as a command takes them, to so many digits: "len=0.41 d=0.16". */
    public String worstPlace(int digits) {
        return worstAt.entrySet().stream()
                .map(input -> input.getKey() + "=" + Numbers.rounded(input.getValue(), digits))
                .collect(Collectors.joining(" "));
    }

    /** The {@code error} object of the commands' JSON. */
    public Map<String, Object> toJson() {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("median", median);
        object.put("p95", p95);
        object.put("worst", worst);
        object.put("worst_at", worstAt);
        object.put("points", points);
        return object;
    }
}
