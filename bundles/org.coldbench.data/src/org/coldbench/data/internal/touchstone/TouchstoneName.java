package org.coldbench.data.internal.touchstone;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Touchstone file's extension says.
 *
 * @param extension in lower case, without its point
 * @param ports the number in it, or 0 for {@code .ts} and {@code .snp}
 */
public record TouchstoneName(String extension, int ports) {
    private static final Pattern EXTENSION = Pattern.compile("\\.(ts|snp|[syzgh]([1-9]\\d{0,5})p)$");

    /** Empty where the name is not that of a Touchstone file. */
    public static Optional<TouchstoneName> of(Path file) {
        return of(file.toString());
    }

    /** The same for a text, which need not be a valid path. */
    public static Optional<TouchstoneName> of(String file) {
        Matcher name = EXTENSION.matcher(file.toLowerCase(Locale.ROOT));
        return name.find()
                ? Optional.of(
                        new TouchstoneName(name.group(1), name.group(2) == null ? 0 : Integer.parseInt(name.group(2))))
                : Optional.empty();
    }
}
