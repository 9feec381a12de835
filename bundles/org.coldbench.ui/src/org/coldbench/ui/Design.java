package org.coldbench.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coldbench.core.InputException;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Site;
import org.coldbench.geometry.Template;

/**
 * An antenna with its current values: those that the user has moved, and its own for the rest. It is immutable, and
 * {@link Designs} has the one that every view shows.
 */
public final class Design {
    /** The parameter of an antenna that is measured in metres. */
    public static final String FREQUENCY = "frequency_mhz";

    /** The speed of light, in metres times megahertz. */
    public static final double LIGHT = 299.792458;

    private final Template written;
    private final Optional<Path> file;
    private final Map<String, Double> moved;
    private final Template unsited;
    private final Optional<Site> site;
    private final Template template;
    private final boolean outdated;

    private Design(
            Template written,
            Optional<Path> file,
            Map<String, Double> moved,
            Template unsited,
            Optional<Site> site,
            Template template,
            boolean outdated) {
        this.written = written;
        this.file = file;
        this.moved = Map.copyOf(moved);
        this.unsited = unsited;
        this.site = site;
        this.template = template;
        this.outdated = outdated;
    }

    /** An antenna at its own values, with the file that it was read from, if any. */
    public static Design of(Template template, Optional<Path> file) {
        return new Design(template, file, Map.of(), template, Optional.empty(), template, false);
    }

    /** The antenna as it is written. */
    public Template written() {
        return written;
    }

    /** The antenna in which every moved name is a parameter, even one that would otherwise follow from others. */
    public Template template() {
        return template;
    }

    /** The same in its own surroundings. */
    public Template unsited() {
        return unsited;
    }

    /** The surroundings that the user has chosen in place of the antenna's own. */
    public Optional<Site> site() {
        return site;
    }

    public Optional<Path> file() {
        return file;
    }

    /** The file's name, or the template's id. */
    public String name() {
        return file.map(path -> path.getFileName().toString()).orElse(written.id());
    }

    /** The values that the user has moved, by name. */
    public Map<String, Double> moved() {
        return moved;
    }

    /** The moved values that shape the antenna, which are all but the frequency at which it is looked at. */
    public Map<String, Double> movedDimensions() {
        Map<String, Double> dimensions = new HashMap<>(moved);
        dimensions.remove(FREQUENCY);
        return dimensions;
    }

    /** Whether anything differs that the antenna's own file could hold: a dimension, its only frequency, or its ground. */
    public boolean hasChangesToWrite() {
        return !outdated && (!movedDimensions().isEmpty() || site.isPresent() || isRetuned());
    }

    /** Whether an antenna that has one frequency is looked at on another. */
    public boolean isRetuned() {
        List<Double> own = defaults(written).getOrDefault(FREQUENCY, List.of());
        return own.size() == 1 && moved.containsKey(FREQUENCY) && !own.contains(moved.get(FREQUENCY));
    }

    /** Whether the file has since been edited into something that cannot be read. */
    public boolean isOutdated() {
        return outdated;
    }

    /** Whether both are the same file, or the same installed template, whatever their values. */
    public boolean isSameAntenna(Design other) {
        return file.equals(other.file) && (file.isPresent() || written.id().equals(other.written.id()));
    }

    /** What can be moved: the written antenna's parameters, and any other name that has been. */
    public List<Parameter> parameters() {
        Map<String, Parameter> all = new LinkedHashMap<>();
        written.parameters().forEach(parameter -> all.put(parameter.name(), parameter));
        template.parameters().forEach(parameter -> all.putIfAbsent(parameter.name(), parameter));
        return List.copyOf(all.values());
    }

    /** The current point of {@link #template()}. */
    public ParameterValues point() {
        List<Parameter> parameters = template.parameters();
        return new ParameterValues(
                parameters,
                parameters.stream()
                        .mapToDouble(parameter -> moved.getOrDefault(parameter.name(), ownValue(parameter)))
                        .toArray());
    }

    /** The current value of each of {@link #parameters()}, with a frequency that follows a moved symbol worked out. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters().forEach(parameter -> values.put(parameter.name(), ownValue(parameter)));
        Map<String, Double> point = point().asMap();
        values.putAll(point);
        if (values.containsKey(FREQUENCY) && !point.containsKey(FREQUENCY)) {
            try {
                values.put(FREQUENCY, LIGHT / template.build(point()).wavelength());
            } catch (InputException e) {
                // There is no antenna at these values, which every view says.
            }
        }
        return values;
    }

    /** The design with one more value moved. */
    public Design with(String name, double value) {
        return with(Map.of(name, value));
    }

    /** The design with more values moved. A parameter that returns to its own value is no longer moved. */
    public Design with(Map<String, Double> values) {
        Map<String, Double> next = new HashMap<>(moved);
        next.putAll(values);
        // A frequency is kept even so: without it, the frequency might follow a moved symbol.
        written.parameters().stream()
                .filter(parameter -> !parameter.name().equals(FREQUENCY))
                .forEach(parameter -> next.remove(parameter.name(), ownValue(parameter)));
        return next.keySet().equals(moved.keySet())
                ? new Design(written, file, next, unsited, site, template, outdated)
                : rebuilt(next, site);
    }

    /** The design in other surroundings, or in its own. The values of the earlier surroundings are kept where they apply. */
    public Design in(Optional<Site> surroundings) {
        Map<String, Double> kept = new HashMap<>(moved);
        Set<String> applying =
                defaults(rebuilt(Map.of(), surroundings).template).keySet();
        kept.keySet()
                .removeIf(name -> !applying.contains(name) && !defaults(unsited).containsKey(name));
        return rebuilt(kept, surroundings);
    }

    private Design rebuilt(Map<String, Double> values, Optional<Site> surroundings) {
        Set<String> own = new HashSet<>(values.keySet());
        Optional<Template> placed = surroundings.map(chosen -> chosen.placeAdjustably(written));
        placed.ifPresent(sited -> own.removeIf(
                name -> defaults(sited).containsKey(name) && !defaults(written).containsKey(name)));
        Template set = own.isEmpty() ? written : written.setting(own);
        return new Design(
                written,
                file,
                values,
                set,
                surroundings,
                placed.map(sited -> sited.setting(values.keySet())).orElse(set),
                outdated);
    }

    /** The same antenna with its present frequency as a parameter, even where that would follow a moved symbol. */
    public Design withFreeFrequency() {
        return point().asMap().containsKey(FREQUENCY) || !values().containsKey(FREQUENCY)
                ? this
                : with(FREQUENCY, values().get(FREQUENCY));
    }

    /** The design at its own values, in its own surroundings. */
    public Design reset() {
        return rebuilt(Map.of(), Optional.empty());
    }

    /** The design after its file was edited. What was typed wins: a value stays moved only if its own is unchanged. */
    public Design after(Template edited) {
        Design fresh = of(edited, file);
        if (moved.isEmpty() && site.isEmpty()) {
            return fresh;
        }
        try {
            Map<String, List<Double>> before = defaults(template);
            Map<String, List<Double>> now = defaults(fresh.rebuilt(moved, site).template);
            Map<String, Double> kept = new HashMap<>(moved);
            kept.keySet()
                    .removeIf(name -> !now.containsKey(name) || !now.get(name).equals(before.get(name)));
            return fresh.rebuilt(kept, site);
        } catch (InputException e) {
            // The edited file no longer lets one of these names be set.
            return fresh;
        }
    }

    /** The same design, marked as older than its file. */
    public Design outdated() {
        return new Design(written, file, moved, unsited, site, template, true);
    }

    /** Of several defaults, such as a deck's frequencies, the middle one is what the antenna was made for. */
    private static double ownValue(Parameter parameter) {
        List<Double> sorted = parameter.defaults().stream().sorted().toList();
        return sorted.get((sorted.size() - 1) / 2);
    }

    private static Map<String, List<Double>> defaults(Template template) {
        Map<String, List<Double>> defaults = new HashMap<>();
        template.parameters().forEach(parameter -> defaults.put(parameter.name(), parameter.defaults()));
        return defaults;
    }
}
