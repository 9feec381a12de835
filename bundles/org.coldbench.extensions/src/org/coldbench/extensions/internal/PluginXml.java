package org.coldbench.extensions.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.coldbench.core.Failure;

/** Reads a plugin.xml where there is no extension registry, and checks a drop-in's before the registry drops it unseen. */
public final class PluginXml {
    private static final int MAX_DEPTH = 64;

    private PluginXml() {}

    /** The {@code extension} elements of the file. A malformed file is a {@link Failure} that names the line. */
    public static List<Declaration> extensions(URL file) {
        try (InputStream in = file.openStream()) {
            return extensions(in);
        } catch (IOException e) {
            throw new Failure("plugin.xml cannot be read: " + Failure.describe(e), e);
        }
    }

    static List<Declaration> extensions(InputStream in) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            return children(xml, 0).stream()
                    .flatMap(root -> root.children("extension").stream())
                    .toList();
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw new Failure(
                    "plugin.xml is malformed" + line + ": " + e.getMessage().replaceFirst("(?s).*Message: ", ""), e);
        }
    }

    private static List<Declaration> children(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new Failure("plugin.xml is nested deeper than " + MAX_DEPTH + " levels");
        }
        List<Declaration> children = new ArrayList<>();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                Map<String, String> attributes = new LinkedHashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                children.add(new Declaration(xml.getLocalName(), attributes, children(xml, depth + 1)));
            }
        }
        return children;
    }
}
