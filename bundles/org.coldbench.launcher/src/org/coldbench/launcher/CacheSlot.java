package org.coldbench.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A folder for Equinox's caches that one process has to itself. Slots are kept and reused, because a warm start is much
 * quicker than a cold one; as many exist as have ever been in use at once. Where the user's home cannot be written or
 * locked, the slot is a temporary folder.
 */
final class CacheSlot implements AutoCloseable {
    private static final int MAX_SLOTS = 64;

    private final Path folder;
    private final FileChannel lock;
    private final String stamp;

    private CacheSlot(Path folder, FileChannel lock, String stamp) {
        this.folder = folder;
        this.lock = lock;
        this.stamp = stamp;
    }

    /**
     * Takes the first free slot.
     *
     * @param stamp changes whenever the installation does, which empties the slot
     */
    static CacheSlot claim(Path caches, Path installation, String kind, String stamp) throws IOException {
        Path slots = caches.resolve(Integer.toHexString(installation.toString().hashCode()));
        try {
            Files.createDirectories(slots);
            for (int i = 0; i < MAX_SLOTS; i++) {
                FileChannel lock = FileChannel.open(
                        slots.resolve(kind + i + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    CacheSlot slot = new CacheSlot(slots.resolve(kind + i), lock, installation + stamp);
                    slot.prepare();
                    return slot;
                }
                lock.close();
            }
            return temporary();
        } catch (IOException unusableHome) {
            return temporary();
        }
    }

    private static CacheSlot temporary() throws IOException {
        return new CacheSlot(Files.createTempDirectory("coldbench"), null, null);
    }

    Path folder() {
        return folder;
    }

    /** The stamp is absent while the slot is in use, so whatever a killed process left behind is never trusted. */
    private void prepare() throws IOException {
        Path stampFile = folder.resolve("stamp");
        if (Files.exists(stampFile) && Files.readString(stampFile).equals(stamp)) {
            Files.delete(stampFile);
        } else {
            delete(folder);
            Files.createDirectories(folder);
        }
    }

    @Override
    public void close() {
        try (FileChannel held = lock) {
            if (held == null) {
                delete(folder);
            } else {
                Files.writeString(folder.resolve("stamp"), stamp);
            }
        } catch (IOException e) {
            // The work is done. At worst the next start is a cold one.
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
