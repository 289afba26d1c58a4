package org.sigcert.catalog.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import org.sigcert.forms.BadInput;

/** Reads and writes {@code result.json}. */
public final class ResultJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ResultJson() {}

    public static String write(CampaignResult result) {
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(result) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @throws BadInput if this is not a result that this release can read */
    public static CampaignResult read(byte[] file) {
        try {
            CampaignResult result = MAPPER.readValue(file, CampaignResult.class);
            if (result == null || result.format() != CampaignResult.FORMAT) {
                throw new BadInput("This is not a result of format " + CampaignResult.FORMAT + ".");
            }
            return result;
        } catch (JsonProcessingException e) {
            throw new BadInput("This is not a campaign's result: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new BadInput("This is not a campaign's result: " + e.getMessage(), e);
        }
    }
}
