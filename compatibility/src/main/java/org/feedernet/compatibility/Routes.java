package org.feedernet.compatibility;

import com.fasterxml.jackson.databind.JavaType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.feedernet.files.json.Json;
import org.feedernet.gateway.routes.Route;
import org.feedernet.gateway.routes.RouteTable;

/** Describes each public route: its roles from the gateway's table, and the rest from the method that serves it. */
final class Routes {
    private static final Set<String> WRAPPERS = Set.of("RestResponse", "CompletionStage", "Uni", "Multi");

    private Routes() {}

    static void describe(Product product, Outline interfaces, JsonShapes json) {
        Map<String, Map<String, Method>> byService = new HashMap<>();
        for (Route route : new RouteTable().routes()) {
            String name = route.method() + " " + withoutNames(route.template());
            Set<String> lines = interfaces.section("route " + name);
            route.roles().forEach(role -> lines.add("role " + role.label()));
            if (route.isOpen()) {
                lines.add("access without a key");
            }
            Method method = byService
                    .computeIfAbsent(route.service(), service -> methods(product.classesOf(service)))
                    .get(route.method() + " " + withoutNames(route.innerPath(route.template())));
            if (method != null) {
                lines.add("a method that serves it");
                describeRequest(name, method, lines, json);
                JavaType answer = answer(method);
                json.add(name + " answer", answer);
                describeFilters(answer, lines);
            }
        }
    }

    private static Map<String, Method> methods(List<Class<?>> classes) {
        Map<String, Method> methods = new HashMap<>();
        for (Class<?> resource : classes) {
            if (!resource.isAnnotationPresent(Path.class)) {
                continue;
            }
            for (Method method : resource.getMethods()) {
                for (Annotation annotation : method.getAnnotations()) {
                    HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                    if (verb != null) {
                        methods.put(verb.value() + " " + withoutNames(path(resource) + path(method)), method);
                    }
                }
            }
        }
        return methods;
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : ("/" + path.value()).replaceAll("/+", "/").replaceFirst("/$", "");
    }

    /** A client never sends the name of a path parameter. */
    private static String withoutNames(String template) {
        return template.replaceAll("\\{[^}]*}", "{}");
    }

    private static void describeRequest(String route, Method method, Set<String> lines, JsonShapes json) {
        for (Parameter parameter : method.getParameters()) {
            describeParameter(parameter, lines);
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(parameter.getType().getDeclaredFields()).forEach(field -> describeParameter(field, lines));
            }
            if (Stream.of(parameter.getAnnotations())
                    .noneMatch(
                            annotation -> annotation.annotationType().getName().startsWith("jakarta.ws.rs."))) {
                json.add(route + " body", parameter.getParameterizedType());
            }
        }
    }

    private static void describeParameter(AnnotatedElement parameter, Set<String> lines) {
        Stream.of(parameter.getAnnotationsByType(QueryParam.class))
                .forEach(query -> lines.add("parameter " + query.value()));
        Stream.of(parameter.getAnnotationsByType(HeaderParam.class))
                .forEach(header -> lines.add("header " + header.value()));
    }

    /** The type that the OpenAPI document gives for a success, which is the method's own unless it is annotated. */
    private static JavaType answer(Method method) {
        Stream<Class<?>> declared = Stream.concat(
                Stream.of(method.getAnnotationsByType(APIResponseSchema.class)).map(APIResponseSchema::value),
                Stream.of(method.getAnnotationsByType(APIResponse.class))
                        .filter(response -> response.responseCode().startsWith("2"))
                        .flatMap(response -> Stream.of(response.content()))
                        .map(content -> content.schema().implementation()));
        JavaType type = declared.filter(schema -> schema != Void.class)
                .findFirst()
                .map(Json.mapper()::constructType)
                .orElseGet(() -> Json.mapper().constructType(method.getGenericReturnType()));
        while (WRAPPERS.contains(type.getRawClass().getSimpleName())) {
            type = type.containedTypeOrUnknown(0);
        }
        return type;
    }

    /** A DCSA schedule route reads its parameters itself; the record that it lists names them in FILTERS. */
    private static void describeFilters(JavaType answer, Set<String> lines) {
        if (answer.isArrayType()) {
            Class<?> item = answer.getContentType().getRawClass();
            if (Stream.of(item.getDeclaredFields())
                    .anyMatch(field -> field.getName().equals("FILTERS"))) {
                ((Collection<?>) Product.field(item, "FILTERS", null)).forEach(name -> lines.add("parameter " + name));
            }
        }
    }
}
