# One image for each service, and one for the command. From the checkout's root:
#   docker build -f deploy/Dockerfile --target gateway .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dquick -DskipTests -pl release -am package \
    && mv release/target/feedernet-*/ /release

FROM eclipse-temurin:17-jre AS base
RUN useradd --uid 10001 --create-home feedernet
USER 10001
WORKDIR /app

FROM base AS cli
COPY --from=build /release .
ENTRYPOINT ["/app/feedernet"]

FROM base AS service
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
EXPOSE 8080
COPY deploy/healthcheck /usr/local/bin/healthcheck
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s CMD ["healthcheck"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "quarkus-run.jar"]

FROM service AS forecast-service
COPY --from=build /source/forecast-service/target/quarkus-app .

FROM service AS optimizer-service
COPY --from=build /source/optimizer-service/target/quarkus-app .

FROM service AS network-service
COPY --from=build /source/network-service/target/quarkus-app .

FROM service AS gateway
COPY --from=build /source/gateway/target/quarkus-app .
