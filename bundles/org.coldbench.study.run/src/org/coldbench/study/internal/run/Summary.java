package org.coldbench.study.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Digests;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.core.Release;
import org.coldbench.data.DataFiles;
import org.coldbench.data.TextFiles;
import org.coldbench.fitting.Fit;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.SavedFit;
import org.coldbench.study.StoredResults;
import org.coldbench.study.Study;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.ModelResult.Variant;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.sweep.ResultMetadata;

/** A run's {@code results.json}: its scores and verdicts for scripts, and what it takes to reopen it. */
final class Summary {
    private static final int FORMAT_VERSION = 1;

    private Summary() {}

    /** The files, other than the study itself, on which its results depend. */
    static List<Path> inputFiles(Study study) {
        List<Path> files = new ArrayList<>();
        study.data().ifPresent(files::add);
        study.sweep().points().ifPresent(files::add);
        study.source().flatMap(source -> deck(study, source)).ifPresent(files::add);
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private static Optional<Path> deck(Study study, String source) {
        try {
            return Optional.of(study.document().file().resolveSibling(source));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The digest of a study's text and of its {@link #inputFiles}. */
    static String fingerprint(Study study) {
        MessageDigest digest = Digests.create();
        digest.update(study.document().text().getBytes(StandardCharsets.UTF_8));
        for (Path file : inputFiles(study)) {
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw FileErrors.reading(file, e);
            }
        }
        return Digests.hex(digest);
    }

    static void write(StudyResult result, ResultFolder folder) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("coldbench_version", Release.version());
        json.put("title", result.study().title());
        json.put("fingerprint", result.provenance().fingerprint());
        sweepHash(result.study(), folder).ifPresent(hash -> json.put("input_hash", hash));
        json.put("rows", result.data().rowCount());
        json.put("invalid_count", result.provenance().summary().invalidCount());
        result.accuracy()
                .estimated()
                .ifPresent(errors -> json.put("solver_error", errors.worst().error()));
        result.accuracy()
                .crossChecked()
                .ifPresent(
                        errors -> json.put("cross_check_error", errors.worst().error()));
        json.put(
                "expectations",
                result.expectations().stream().map(Summary::toJson).toList());
        json.put("claims", result.claims().stream().map(Summary::toJson).toList());
        json.put(
                "fits",
                result.targets().stream()
                        .flatMap(target -> target.models().stream().map(model -> toJson(target, model, result)))
                        .toList());
        json.put(
                "failures",
                result.expectations().stream()
                        .filter(e -> !e.met())
                        .map(ExpectationResult::statement)
                        .toList());
        json.put("warnings", result.warnings());
        AtomicFiles.write(folder.summary(), Json.writeVersioned(FORMAT_VERSION, json));
    }

    private static Map<String, Object> toJson(ExpectationResult expectation) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("key", expectation.key().toString());
        json.put("met", expectation.met());
        json.put("statement", expectation.statement());
        return json;
    }

    private static Map<String, Object> toJson(ClaimResult claim) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("text", claim.claim().text());
        json.put("verdict", claim.verdict().name().toLowerCase(Locale.ROOT));
        json.put("deviation", claim.deviation());
        claim.limit().ifPresent(limit -> json.put("limit", limit));
        json.put("evidence", claim.evidence());
        return json;
    }

    private static Map<String, Object> toJson(TargetResult target, ModelResult model, StudyResult result) {
        Map<String, Object> json = new LinkedHashMap<>(model.fitted().fit().toJson());
        json.put("title", target.title(model));
        model.fitted().holdout().ifPresent(score -> json.put("r2_holdout", score.r2()));
        model.crossValidation().ifPresent(validation -> json.put("r2_cross_validated", validation.r2()));
        result.relativeError(model.fitted()).ifPresent(error -> json.put("relative_error", error.toJson()));
        model.published().ifPresent(variant -> {
            json.put("r2_reported", variant.reportedR2().orElseThrow());
            json.put("reproduces", model.reproduces());
        });
        Map<String, Object> sets = new LinkedHashMap<>();
        model.given().forEach(variant -> sets.put(variant.name(), toJson(variant, result)));
        model.rounded().ifPresent(variant -> sets.put(variant.name(), toJson(variant, result)));
        json.put("sets", sets);
        Map<String, Object> refits = new LinkedHashMap<>();
        model.refits()
                .forEach(refit -> refits.put(refit.change(), refit.fit().score().r2()));
        json.put("r2_refitted_on", refits);
        return json;
    }

    private static Map<String, Object> toJson(Variant variant, StudyResult result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("formula", variant.fit().expression().toString());
        json.put("r2", variant.r2());
        variant.holdout().ifPresent(score -> json.put("r2_holdout", score.r2()));
        result.relativeError(variant).ifPresent(error -> json.put("relative_error", error.toJson()));
        variant.reportedR2().ifPresent(r2 -> json.put("r2_reported", r2));
        return json;
    }

    static Optional<StoredResults> read(Study study, ResultFolder folder) {
        Path data = study.data().orElse(folder.data());
        if (!Files.isRegularFile(folder.summary()) || !Files.isRegularFile(data)) {
            return Optional.empty();
        }
        Map<String, Object> json = Json.readVersioned(
                TextFiles.read(folder.summary()), folder.summary().toString(), FORMAT_VERSION);
        if (!Objects.equals(sweepHash(study, folder).orElse(null), json.get("input_hash"))) {
            return Optional.of(
                    new StoredResults(
                            DataFiles.read(data),
                            List.of(),
                            false,
                            List.of(),
                            List.of(
                                    "The last run ended before it had fitted these rows. The folder's report is of the run before.")));
        }
        return Optional.of(new StoredResults(
                study.data().isPresent() ? DataFiles.read(data, study.readOptions()) : DataFiles.read(data),
                fits(json.get("fits"), folder.summary()),
                fingerprint(study).equals(json.get("fingerprint")),
                texts(json.get("failures")),
                texts(json.get("warnings"))));
    }

    /** Names the sweep that is in the folder, which a run that was cut short may have replaced. */
    private static Optional<String> sweepHash(Study study, ResultFolder folder) {
        return study.source()
                .map(any -> ResultMetadata.fileFor(folder.data()))
                .filter(Files::isRegularFile)
                .map(file -> ResultMetadata.read(file).inputHash());
    }

    private static List<String> texts(Object stored) {
        return stored instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static List<SavedFit> fits(Object stored, Path file) {
        List<SavedFit> fits = new ArrayList<>();
        for (Object entry : stored instanceof List<?> entries ? entries : List.of()) {
            Map<String, Object> json = new LinkedHashMap<>();
            if (entry instanceof Map<?, ?> map) {
                map.forEach((key, value) -> json.put(key.toString(), value));
            }
            try {
                SavedFit fit = SavedFit.of(Fit.fromJson(json));
                fits.add(new SavedFit(fit.name(), fit.target(), fit.formula(), fit.coefficients(), json));
            } catch (InputException e) {
                throw InputException.in(file, "fit " + (fits.size() + 1) + ": " + e.getMessage());
            }
        }
        return List.copyOf(fits);
    }
}
