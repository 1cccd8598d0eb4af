# The whole system, with Prometheus, Alertmanager and Grafana. Secrets come from .env; see docs/deployment.md.
# A variable without a value is passed on if .env or the shell sets it.
x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_DATASOURCE_USERNAME: feedernet
  QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?copy .env.example to .env and fill it in}
  FEEDERNET_GATEWAY_TOKEN: ${FEEDERNET_GATEWAY_TOKEN:?copy .env.example to .env and fill it in}
  FEEDERNET_MESSAGING_MAX_EVENT_MEGABYTES:
  FEEDERNET_MESSAGING_PARTITIONS:
  FEEDERNET_MESSAGING_REPLICATION_FACTOR:
  FEEDERNET_MESSAGING_RETENTION:
  FEEDERNET_METRICS_MAX_CASES:
  FEEDERNET_RETENTION_BOOKINGS:
  FEEDERNET_RETENTION_FORECASTS:
  FEEDERNET_RETENTION_IDEMPOTENCY_KEYS:
  FEEDERNET_RETENTION_NOTIFICATIONS:
  FEEDERNET_RETENTION_WHAT_IFS:
  FEEDERNET_TRACING_ENDPOINT:

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 20m, max-file: "3"}

x-service: &service
  <<: *container
  healthcheck: {test: [CMD, healthcheck], interval: 10s, timeout: 5s, start_period: 90s}
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

services:
  postgres:
    <<: *container
    image: postgres:17
    user: postgres
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: feedernet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?copy .env.example to .env and fill it in}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/postgres/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, feedernet], interval: 5s, retries: 24}

  kafka:
    <<: *container
    image: apache/kafka:4.1.2
    user: appuser
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "localhost:9092"]
      interval: 20s
      timeout: 20s
      retries: 10

  network-service:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, target: network-service}
    mem_limit: 1g
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/feedernet_network

  forecast-service:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, target: forecast-service}
    mem_limit: 1g
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/feedernet_forecast

  optimizer-service:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, target: optimizer-service}
    mem_limit: 2g
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/feedernet_optimizer
      FEEDERNET_OPTIMIZER_REPLANS_AT_ONCE:
      FEEDERNET_OPTIMIZER_WHAT_IFS_AT_ONCE:

  gateway:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, target: gateway}
    mem_limit: 768m
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/feedernet_gateway
      FEEDERNET_ADMIN_KEY: ${FEEDERNET_ADMIN_KEY:?copy .env.example to .env and fill it in}
      FEEDERNET_NETWORK_URL: http://network-service:8080
      FEEDERNET_FORECAST_URL: http://forecast-service:8080
      FEEDERNET_OPTIMIZER_URL: http://optimizer-service:8080
      FEEDERNET_WEBHOOKS_ALLOWED_HOSTS: ${FEEDERNET_WEBHOOKS_ALLOWED_HOSTS:-}
      FEEDERNET_LIMITS_BODY_MEGABYTES:
      FEEDERNET_LIMITS_REQUESTS_PER_SECOND:
      FEEDERNET_LIMITS_UPLOAD_MEGABYTES:
      FEEDERNET_OIDC_AUDIENCE:
      FEEDERNET_OIDC_CASES_CLAIM:
      FEEDERNET_OIDC_CLIENT_ID:
      FEEDERNET_OIDC_CLIENT_SECRET:
      FEEDERNET_OIDC_ISSUER:
      FEEDERNET_OIDC_ROLES_CLAIM:
      FEEDERNET_OIDC_SCOPES:
      FEEDERNET_PUBLIC_URL:
    ports:
      - "${FEEDERNET_BIND:-127.0.0.1}:${FEEDERNET_PORT:-8080}:8080"

  prometheus:
    <<: *container
    image: prom/prometheus:v3.5.0
    user: nobody
    volumes:
      - prometheus:/prometheus
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck: {test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"], interval: 10s}

  alertmanager:
    <<: *container
    image: prom/alertmanager:v0.28.1
    user: nobody
    entrypoint: [sh, /feedernet/start, /bin/alertmanager, --storage.path=/alertmanager]
    environment:
      ALERT_EMAIL_FROM:
      ALERT_EMAIL_TO:
      ALERT_GROUP_WAIT:
      ALERT_SLACK_URL:
      ALERT_SMTP_PASSWORD:
      ALERT_SMTP_SERVER:
      ALERT_SMTP_USER:
      ALERT_WEBHOOK_URL:
    volumes:
      - alertmanager:/alertmanager
      - ./deploy/alertmanager:/feedernet:ro
    healthcheck: {test: [CMD, wget, -q, --spider, "http://127.0.0.1:9093/-/ready"], interval: 10s}

  grafana:
    <<: *container
    image: grafana/grafana:12.1.0
    user: "472"
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?copy .env.example to .env and fill it in}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    ports:
      - "${FEEDERNET_BIND:-127.0.0.1}:${GRAFANA_PORT:-3000}:3000"
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
    healthcheck: {test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"], interval: 10s, start_period: 60s}
    depends_on:
      prometheus: {condition: service_healthy}

  # For backup and restore: docker compose run --rm cli …
  cli:
    profiles: [tools]
    build: {context: ., dockerfile: deploy/Dockerfile, target: cli}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/postgres
    depends_on:
      postgres: {condition: service_healthy}

volumes:
  postgres:
  kafka:
  prometheus:
  alertmanager:
  grafana:
