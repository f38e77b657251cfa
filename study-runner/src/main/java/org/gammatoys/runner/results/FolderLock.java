package org.gammatoys.runner.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.gammatoys.input.InputException;

/** Keeps a second run out of a folder. The system drops the lock when the process ends, however it ends. */
final class FolderLock implements Closeable {
    static final String NAME = ".gammatoys.lock";

    private final FileChannel channel;

    FolderLock(Path folder, Consumer<String> warnings) throws IOException {
        channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!isFree(folder, warnings)) {
            channel.close();
            throw new InputException(
                    folder + ": another run is writing this folder; wait for it, or choose another with --out");
        }
    }

    private boolean isFree(Path folder, Consumer<String> warnings) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems are mounted without locks, and refusing would make them unusable.
            warnings.accept(folder + ": this file system has no locks, so take care that no other run writes here");
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
