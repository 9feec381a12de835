package org.coldbench.surrogate.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;

/**
 * Writes a model as a program that stands alone, from the template of the file's name. In a template, {@code ${key}} is a
 * value, and the lines from {@code @if feature} to {@code @end} are kept only for a model with that feature.
 */
public final class SourceCode {
    /** The files that there are templates for. */
    public static final List<String> FILES = List.of("model.py", "model.m", "Model.java");

    /** A string constant in Java has at most 65,535 bytes. */
    private static final int LONGEST_STRING = 60_000;

    private static final Pattern BLOCK = Pattern.compile("(?ms)^@if (\\w+)\n(.*?)^@end\n");
    private static final Pattern VALUE = Pattern.compile("\\$\\{(\\w+)}");

    private final Map<String, String> values = new HashMap<>();
    private final Set<String> features = new HashSet<>();
    private final List<String> heading;
    private final List<String> rows;

    /** The heading's lines, which must be {@linkplain Notation#codeText harmless}, open each file as a comment. */
    public SourceCode(Approximation model, List<String> heading) {
        this.heading = heading;
        List<double[]> table = model.expansion().table();
        rows = table.stream()
                .map(row -> Arrays.stream(row).mapToObj(Numbers::exact).collect(Collectors.joining(" ")))
                .toList();
        values.put("columns", Integer.toString(table.get(0).length));
        values.put("scale", Numbers.exact(model.expansion().scale()));
        values.put("arguments", listed(model.region(), side -> Notation.NUMPY.print(Expr.name(side.name()))));
        values.put("names", listed(model.region(), side -> "\"" + Notation.codeText(side.name()) + "\""));
        values.put("inputs", listed(model.region(), side -> Notation.codeText(side.name())));
        values.put("lows", listed(model.region(), side -> Numbers.exact(side.low())));
        values.put("highs", listed(model.region(), side -> Numbers.exact(side.high())));
        features.add(model.expansion() instanceof ChebyshevSeries ? "series" : "rational");
        if (model.response() instanceof Response.Network network) {
            features.addAll(List.of("network", network.entry() == Response.Network.WHOLE ? "matrix" : "entry"));
            values.put("ports", Integer.toString(network.ports()));
            values.put("ohms", Numbers.exact(network.ohms()));
            values.put("entry", Integer.toString(network.entry()));
            values.put("least", Numbers.exact(Response.Network.LEAST_RESISTANCE));
        } else {
            features.add(((Response.Plain) model.response()).complex() ? "complex" : "real");
        }
    }

    private static String listed(Region region, Function<Region.Side, String> text) {
        return region.sides().stream().map(text).collect(Collectors.joining(", "));
    }

    /** The text of one of the {@link #FILES}. */
    public String write(String file) {
        Map<String, String> all = new HashMap<>(values);
        String comment = file.endsWith(".py") ? "# " : file.endsWith(".m") ? "% " : "// ";
        all.put("heading", heading.stream().map(line -> comment + line).collect(Collectors.joining("\n")));
        all.put("table", file.endsWith(".java") ? inTextBlocks() : String.join("\n", rows));
        String kept = BLOCK.matcher(template(file))
                .replaceAll(block -> features.contains(block.group(1)) ? Matcher.quoteReplacement(block.group(2)) : "");
        return VALUE.matcher(kept).replaceAll(key -> Matcher.quoteReplacement(all.get(key.group(1))));
    }

    private String inTextBlocks() {
        StringBuilder text = new StringBuilder();
        int opened = 0;
        for (String row : rows) {
            if (text.length() + row.length() - opened > LONGEST_STRING) {
                opened = text.append("\"\"\", \"\"\"\n").length();
            }
            text.append(row).append('\n');
        }
        return text.toString().stripTrailing();
    }

    private static String template(String file) {
        try (InputStream in = SourceCode.class.getResourceAsStream(file + ".template")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
