package org.gammatoys.runner.io;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the name of a file promises of its content. A suffix such as .txt, .dat or .17 promises no format. */
public final class FileSuffix {
    private static final Set<String> FORMATS =
            Set.of(("csv tsv tab npy npz root rntuple parquet parq pq feather ftr arrow arrows ipc orc avro"
                            + " h5 hdf hdf4 hdf5 he5 nc zarr fits pkl pickle joblib pt pth safetensors mat m wl mx nb rds rda rdata jld jld2 dta sav"
                            + " lhe hepmc hepmc3 yoda xls xlsx xlsm xlsb ods numbers db sqlite sqlite3 duckdb sql bin"
                            + " json jsonl ndjson yaml yml toml xml html htm md tex pdf doc docx png jpg jpeg svg eps"
                            + " gz gzip bgz xz lzma lz bz bz2 bzip2 zst zstd lz4 br sz snappy z zip 7z rar tar tgz txz tbz tbz2")
                    .split(" ", -1));

    private FileSuffix() {}

    /** The last suffix, in lower case and without its dot, if it names a format. */
    public static Optional<String> promised(String name) {
        String suffix = name.substring(name.lastIndexOf('.') + 1).strip().toLowerCase(Locale.ROOT);
        return Optional.of(suffix).filter(any -> name.contains(".") && FORMATS.contains(suffix));
    }
}
