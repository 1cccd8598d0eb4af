package org.feedernet.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.feedernet.files.json.Json;

/** Makes HTTP bodies read and write as the command line's JSON does. */
@Singleton
class SharedJson implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
