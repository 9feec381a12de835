package org.coldbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Everything below the command line runs on Apache Felix, with no Eclipse bundle at all. */
class PlainFelixTest {
    @TempDir
    Path scratch;

    @Test
    void runsAStudy() throws Exception {
        System.setProperty("java.awt.headless", "true");
        Installation installed = Installation.unpack("coldbench-headless", scratch);
        Path driver = Jars.bundle(
                scratch.resolve("driver.jar"),
                Jars.compile("felix", installed, scratch.resolve("classes")),
                "driver",
                "Bundle-Activator: felix.StudyOnFelix\nDynamicImport-Package: *\n",
                "");
        Framework felix = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        scratch.resolve("felix").toString(),
                        "study",
                        Checkout.ROOT
                                .resolve("examples/studies/dipole-resonance.toml")
                                .toString(),
                        "results",
                        scratch.resolve("results").toString()));
        assertEquals("org.apache.felix.framework", felix.getSymbolicName());
        felix.start();
        try {
            BundleContext context = felix.getBundleContext();
            for (Path jar : Checkout.filesIn(installed.plugins())) {
                if (!jar.getFileName().toString().matches("org\\.eclipse\\..*|org\\.coldbench\\.(cli|launcher)_.*")) {
                    context.installBundle(jar.toUri().toString());
                }
            }
            for (Bundle bundle : context.getBundles()) {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            }
            context.installBundle(driver.toUri().toString()).start();
        } finally {
            felix.stop();
            felix.waitForStop(0);
        }
        assertTrue(Files.readString(scratch.resolve("results/report.html")).contains("<svg"));
    }
}
