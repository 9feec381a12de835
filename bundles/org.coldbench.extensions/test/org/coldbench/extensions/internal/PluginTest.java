package org.coldbench.extensions.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.ValidRange;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Contribution;
import org.coldbench.study.catalog.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the text of a plugin.xml to what the catalog offers. */
class PluginTest {
    /** A model in Java. */
    public static class Line implements CandidateModel {
        @Override
        public String id() {
            return "acme.line";
        }

        @Override
        public String formula() {
            return "a*x + b";
        }
    }

    /** A model that throws when it is asked. */
    public static final class Sulky extends Line {
        @Override
        public String formula() {
            throw new IllegalStateException("not today");
        }
    }

    /** A model that throws when it is made. */
    public static final class Stillborn extends Line {
        final int impossible = Integer.parseInt("none");
    }

    private static List<Declaration> parse(String xml) {
        return PluginXml.extensions(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static Catalog catalog(String elements) {
        String xml = "<plugin><extension point='org.coldbench.extensions.models'>"
                + elements.replace("$", PluginTest.class.getName() + "$") + "</extension></plugin>";
        Plugin plugin = new Plugin("com.acme", PluginTest.class.getClassLoader()::loadClass, file -> null);
        return Catalog.of(plugin.services(parse(xml)).stream()
                .map(service -> new Part("com.acme", service.value()))
                .toArray());
    }

    @Test
    void aPartIsMadeOnceAndOnlyWhenItsKindIsLookedUp() {
        List<String> loaded = new ArrayList<>();
        Plugin.Classes classes = name -> {
            loaded.add(name);
            return Line.class;
        };
        List<Offer> offers = new Plugin("com.acme", classes, file -> null)
                .offers(parse("<plugin><extension point='org.coldbench.extensions.models'>"
                        + "<model class='Line'/><modle/></extension></plugin>"));
        Catalog catalog = Catalog.onDemand(type -> offers.stream()
                .filter(offer -> offer.isA(type))
                .map(Offer::part)
                .toList());
        assertEquals(List.of(), catalog.solvers());
        assertEquals(List.of(), loaded);
        assertEquals("a*x + b", catalog.model("acme.line").formula());
        assertEquals(1, catalog.problems().size());
        assertEquals(List.of("Line"), loaded);
    }

    @Test
    void aBuildingBlockIsAFormulaOfItsArgumentAlone() {
        Catalog catalog = catalog(
                "<block id='acme.sinc' formula='sin(u)/u'/><block id='acme.loose' formula='a*u'/>"
                        + "<block id='acme.step' formula='floor(u)'/><block id='acme.si' formula='si(u)/u' realArgument='true'/>");
        assertEquals(
                List.of("sin(u)/u", "si(u)/u"),
                catalog.buildingBlocks().stream()
                        .map(block -> block.formula().toString())
                        .toList());
        assertEquals(2, catalog.problems().size());
    }

    @Test
    void aFormulaIsEnoughForAModel() {
        CandidateModel model = catalog("""
                <model id="acme.parabola" target="abs(z11)" formula="a*(L - b)^2" worstError="1.5">
                  <coefficient name="b" start="0.5" min="0" max="1"/>
                  <set name="published" reportedR2="0.97"><value of="a" is="25000"/><value of="b" is="19/40"/></set>
                  <range input="L" min="0.1" max="1"/>
                </model>""").model("acme.parabola");
        assertEquals("a*(L - b)^2", model.formula());
        assertEquals(List.of(Coefficient.named("b").within(0, 1).startingAt(0.5)), model.coefficients());
        assertEquals(
                List.of(new CoefficientSet("published", Map.of("a", "25000", "b", "19/40"), OptionalDouble.of(0.97))),
                model.coefficientSets());
        assertEquals(List.of(new ValidRange("L", 0.1, 1)), model.ranges());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<model id='x'/>|needs the attribute 'formula'",
                "<model id='x' fromula='a'/>|did you mean 'formula'",
                "<model id='x' formula='a*(x'/>|the model x is left out",
                "<model id='x y' formula='a'/>|its id 'x y'",
                "<model id='x' formula='a'><coefficient name='a' start='1,5'/></model>|'1,5' is not a number",
                "<model id='acme.line' formula='a'/>|repeats the id 'acme.line' from com.acme",
                "<model class='$Missing'/>|not in the plug-in",
                "<model class='java.lang.String'/>|does not implement",
                "<model class='$Sulky'/>|not today",
                "<model class='$Stillborn'/>|its constructor threw NumberFormatException",
                "<solver class='$Line'/>|no such element"
            })
    void aFaultyPartIsNamedAndItsNeighboursStay(String element, String cause) {
        Catalog catalog = catalog("<model class='$Line'/>" + element + "<model id='acme.last' formula='a'/>");
        assertEquals(
                List.of("acme.line", "acme.last"),
                catalog.models().stream().map(Contribution::id).toList());
        assertEquals("a*x + b", catalog.model("acme.line").formula());
        assertEquals(1, catalog.problems().size());
        assertTrue(assertThrows(InputException.class, () -> catalog.model("absent"))
                .getMessage()
                .contains(cause));
        String problem = catalog.problems().get(0).toString();
        assertTrue(problem.startsWith("plug-in com.acme: ") && problem.contains(cause), problem);
    }

    @Test
    void malformedXmlNamesItsLine() {
        String message = assertThrows(Failure.class, () -> parse("<plugin>\n<extension>\n</plugin>"))
                .getMessage();
        assertTrue(message.contains("line 3"), message);
    }

    @Test
    void deepNestingIsRefused() {
        assertTrue(assertThrows(Failure.class, () -> parse("<a>".repeat(50_000)))
                .getMessage()
                .contains("nested"));
    }
}
