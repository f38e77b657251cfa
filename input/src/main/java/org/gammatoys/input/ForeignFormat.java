package org.gammatoys.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The formats that are not read, which their first bytes tell apart, and the way from each to one that is.
 */
enum ForeignFormat {
    PARQUET("a Parquet file", "PAR1\\x15", Cure.convert("pandas.read_parquet($file)")),
    FEATHER("a Feather (Arrow) file", "ARROW1\\x00|FEA1\\x00", Cure.convert("pandas.read_feather($file)")),
    ARROW("an Arrow stream", "\\xff{4}..\\x00\\x00", Cure.convert("pyarrow.ipc.open_stream($file).read_pandas()")),
    HDF5(
            "an HDF5 file",
            "(.{512}|.{1024}|.{2048})?\\x89HDF\\r\\n",
            Cure.python(Cure.convert("pandas.read_hdf($file)").text()
                    + "\nIf pandas did not write it, and it has a dataset for each column, take instead"
                    + Cure.line(
                            "pandas.DataFrame({k: v.asstr()[:] if v.dtype.kind in 'OS' else v[:] for k, v in h5py.File($file).items()})")
                    + "\nSave a dataset that is a whole table with numpy.save")),
    JOBLIB(
            "a pickle that joblib wrote",
            "\\x80[\\x02-\\x05].*joblib\\.numpy_pickle",
            Cure.unpickle("joblib.load($file)")),
    PICKLE(
            "a Python pickle",
            "\\x80[\\x02-\\x05]|\\([dl]p\\d\\n|c(copy_reg|numpy\\.[\\w.]+|pandas[\\w.]*)\\n",
            Cure.unpickle("pandas.read_pickle($file)")),
    EXCEL(
            "an Excel workbook or another Office file",
            "\\xd0\\xcf\\x11\\xe0|PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|docProps/|xl/)",
            Cure.SHEET),
    ODS("an OpenDocument spreadsheet (ods)", "PK\\x03\\x04.{26}mimetype.{0,60}opendocument\\.spreadsheet", Cure.SHEET),
    SQLITE(
            "an SQLite database",
            "SQLite format 3\\x00",
            Cure.python(Cure.convert("pandas.read_sql('SELECT * FROM mytable', sqlite3.connect($file))")
                            .text() + "\nPut your table's name for mytable")),
    MATLAB(
            "a MATLAB file",
            "MATLAB \\d\\.\\d MAT-file",
            new Cure("Save the table as CSV, with MATLAB's writetable", true)),
    PDF("a PDF document", "%PDF-\\d", new Cure("Save the table's numbers as CSV", true)),
    XZ("compressed with xz", "\\xfd7zXZ\\x00|\\x5d\\x00\\x00..\\xff{8}", Cure.unpack("xz -dc $file > $new")),
    BZIP2("compressed with bzip2 (bz2)", "BZh[1-9]1AY&SY", Cure.unpack("bzip2 -dc $file > $new")),
    ZSTD("compressed with zstd", "\\x28\\xb5\\x2f\\xfd|\\x50\\x2a\\x4d\\x18", Cure.unpack("zstd -dc $file > $new")),
    LZ4("compressed with lz4", "\\x04\\x22\\x4d\\x18", Cure.unpack("lz4 -dc $file > $new")),
    /** Not a .npz, nor one that is cut to less than the smallest archive, and so may have lost its first name. */
    ZIP("a zip archive", "PK\\x03\\x04(?!.{26,300}\\.npy).{96}", Cure.unpack("unzip $file")),
    TAR("a tar archive", ".{257}ustar(  )?\\x00", Cure.unpack("mkdir $new && tar -xf $file -C $new")),
    SEVEN_ZIP("a 7z archive", "7z\\xbc\\xaf", Cure.unpack("7z x $file")),
    LFS_POINTER(
            "a Git LFS pointer, and not the file that it stands for",
            "version https://git-lfs",
            new Cure("Fetch the file with 'git lfs pull' in its repository", false)),
    WEB_PAGE(
            "a web page (HTML or XML), such as a failed download leaves",
            "(?i)(\\xef\\xbb\\xbf)?\\s*+(<!--.*?-->\\s*+)?<(!doctype html|html|head|\\?xml)[\\s>]",
            new Cure("Open it to see what it says, and download the file itself, by its raw link", false));

    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string and a flag.
    final Cure cure;

    private final Pattern start;

    ForeignFormat(String description, String start, Cure cure) {
        this.description = description;
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.cure = cure;
    }

    /** Takes a file's first bytes, one to a character. */
    static Optional<ForeignFormat> of(String head) {
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(head).lookingAt())
                .findFirst();
    }
}
