namespace ArmVec.Files;

/// <summary>Keeps a file from being written in one format under the name of another.</summary>
internal static class FileNames
{
    private static readonly string[] Formats =
    [
        .. ".csv .tsv .txt .json .jsonl .xml .yaml .yml .md .html .htm .pdf .doc .docx .xls .xlsx .xlsm .ods".Split(
            ' '
        ),
        .. ".npy .npz .mat .h5 .parquet .pkl .db .sqlite .gz .zip .7z .xz .bz2 .zst .tar".Split(' '),
        .. ".wav .aiff .flac .mp3 .ogg .pgm .ppm .pnm .png .jpg .jpeg .bmp .gif .tif .tiff .svg .y4m".Split(' '),
    ];

    /// <param name="path">The file that is to be written.</param>
    /// <param name="written">What can be written, as a sentence without its full stop.</param>
    /// <param name="own">The extensions among the well-known ones that fit that.</param>
    public static void EnsureNotOtherKind(string path, string written, params ReadOnlySpan<string> own)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (Formats.Contains(extension) && !own.Contains(extension))
        {
            throw ArmVecException.InvalidValue(
                $"'{Path.GetFileName(path)}' would not hold what {extension} stands for, "
                    + $"so it was not written. {written}."
            );
        }
    }
}
