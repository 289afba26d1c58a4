package org.sigcert.forms.file;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Proforma;

/** The forms in which answers are saved. */
public enum AnswersFormat {
    JSON("json", "application/json"),
    CSV("csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    TTCN3("cfg", "text/plain; charset=utf-8");

    private final String extension;
    private final String mediaType;

    AnswersFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /**
     * The format that a file's name, or a bare extension, asks for.
     *
     * @throws BadInput if there is none
     */
    public static AnswersFormat ofFileName(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        return Stream.of(values())
                .filter(format -> format.extension.equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> new BadInput("The name must end in .json, .csv, .xlsx or .cfg."));
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** CSV and XLSX have a row for every item, answered or not, so they serve as blank forms. */
    public byte[] write(Answers answers, Proforma proforma) {
        // Written for every format, because it refuses answers that do not suit the proforma.
        String json = AnswersJson.write(answers, proforma);
        return switch (this) {
            case JSON -> json.getBytes(StandardCharsets.UTF_8);
            case CSV -> Csv.write(Form.rows(answers, proforma, Spelling::forCsv));
            case XLSX -> XlsxWriter.write(Form.rows(answers, proforma, Spelling::forTextCell));
            case TTCN3 -> ModuleParametersWriter.write(answers, proforma).getBytes(StandardCharsets.UTF_8);
        };
    }
}
