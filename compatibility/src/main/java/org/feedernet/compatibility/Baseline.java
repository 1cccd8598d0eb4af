package org.feedernet.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.feedernet.http.Problem;

/** All that one build offers and stores. A release keeps its own as three text files. */
record Baseline(Outline classes, Outline interfaces, JsonDocuments json) {
    private static final String CLASSES = "classes.txt";
    private static final String INTERFACES = "interfaces.txt";
    private static final String JSON = "json.txt";

    static Baseline of(Product product) throws IOException {
        JsonShapes json = new JsonShapes();
        Outline interfaces = Interfaces.of(product, json);
        json.add("problem", Problem.class);
        Commands.PRINTED.forEach((document, type) -> json.add(document, Product.type(type)));
        StoredJson.records(product).forEach(json::add);
        return new Baseline(PublicClasses.of(product.libraryClasses()), interfaces, json.documents());
    }

    static Baseline read(Path folder) throws IOException {
        return new Baseline(
                Outline.parse(Files.readString(folder.resolve(CLASSES))),
                Outline.parse(Files.readString(folder.resolve(INTERFACES))),
                new JsonDocuments(Outline.parse(Files.readString(folder.resolve(JSON)))));
    }

    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(CLASSES), classes.text());
        Files.writeString(folder.resolve(INTERFACES), interfaces.text());
        Files.writeString(folder.resolve(JSON), json.outline().text());
    }
}
