# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="feedernet", service="gateway"}', values: 1+0x9 0+0x20}
    alert_rule_test:
      - {alertname: FeedernetServiceDown, eval_time: 11m, exp_alerts: []}
      - alertname: FeedernetServiceDown
        eval_time: 13m
        exp_alerts:
          - exp_labels: {job: feedernet, service: gateway, severity: critical}
            exp_annotations: {summary: "An instance does not answer. Read its log."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_gateway_instances_up{upstream="network"}', values: 1+0x9 0+0x20}
    alert_rule_test:
      - {alertname: FeedernetServiceMissing, eval_time: 11m, exp_alerts: []}
      - alertname: FeedernetServiceMissing
        eval_time: 13m
        exp_alerts:
          - exp_labels: {upstream: network, severity: critical}
            exp_annotations: {summary: "The gateway reaches no instance of a service, and answers 503 for its routes."}
  - interval: 1m
    input_series:
      - {series: 'up{job="feedernet", service="gateway"}', values: 1+0x9 stale}
    alert_rule_test:
      - {alertname: FeedernetGatewayMissing, eval_time: 11m, exp_alerts: []}
      - alertname: FeedernetGatewayMissing
        eval_time: 16m
        exp_alerts:
          - exp_labels: {job: feedernet, service: gateway, severity: critical}
            exp_annotations: {summary: "Prometheus finds no gateway to scrape."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_outbox_backlog{service="gateway"}', values: 0+0x9 NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: FeedernetDatabaseUnreachable, eval_time: 11m, exp_alerts: []}
      - alertname: FeedernetDatabaseUnreachable
        eval_time: 13m
        exp_alerts:
          - exp_labels: {service: gateway, severity: critical}
            exp_annotations: {summary: "A service cannot read its database. Check PostgreSQL."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_outbox_backlog{service="network-service"}', values: 0 3 0+0x7 1+1x20}
    alert_rule_test:
      - {alertname: FeedernetOutboxStuck, eval_time: 12m, exp_alerts: []}
      - alertname: FeedernetOutboxStuck
        eval_time: 16m
        exp_alerts:
          - exp_labels: {service: network-service, severity: critical}
            exp_annotations: {summary: "Events are not reaching Kafka. They are safe in PostgreSQL; check Kafka."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_consumer_lag{service="optimizer-service", topic="feedernet.cases"}', values: 50+0x9 500+0x20}
    alert_rule_test:
      - {alertname: FeedernetConsumerBehind, eval_time: 15m, exp_alerts: []}
      - alertname: FeedernetConsumerBehind
        eval_time: 21m
        exp_alerts:
          - exp_labels: {service: optimizer-service, topic: feedernet.cases, severity: warning}
            exp_annotations: {summary: "A service is falling behind a topic. Add an instance."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_dead_letters{service="forecast-service"}', values: 0+0x9 1+0x20}
    alert_rule_test:
      - {alertname: FeedernetDeadLetters, eval_time: 9m, exp_alerts: []}
      - alertname: FeedernetDeadLetters
        eval_time: 12m
        exp_alerts:
          - exp_labels: {service: forecast-service, severity: warning}
            exp_annotations: {summary: "An event could not be processed. List the dead letters, mend the cause and replay them."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_jobs_failing{service="optimizer-service", kind="replan"}', values: 0+0x9 1+0x20}
    alert_rule_test:
      - {alertname: FeedernetJobsFailing, eval_time: 20m, exp_alerts: []}
      - alertname: FeedernetJobsFailing
        eval_time: 26m
        exp_alerts:
          - exp_labels: {service: optimizer-service, kind: replan, severity: warning}
            exp_annotations: {summary: "Background work keeps failing. Read the log of its service."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_demand_to_version_seconds_bucket{le="15"}', values: 0+1x20 20+0x40}
      - {series: 'feedernet_demand_to_version_seconds_bucket{le="120"}', values: 0+1x20 20+0x40}
      - {series: 'feedernet_demand_to_version_seconds_bucket{le="300"}', values: 0+1x61}
      - {series: 'feedernet_demand_to_version_seconds_bucket{le="+Inf"}', values: 0+1x61}
    alert_rule_test:
      - {alertname: FeedernetReplanningSlow, eval_time: 20m, exp_alerts: []}
      - alertname: FeedernetReplanningSlow
        eval_time: 55m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "New demand takes over two minutes to become a version. Add an optimizer."}
  - interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{service="gateway", status="200"}', values: 0+100x30}
      - {series: 'http_server_requests_seconds_count{service="gateway", status="503"}', values: 0+1x12 32+20x18}
    alert_rule_test:
      - {alertname: FeedernetGatewayErrors, eval_time: 12m, exp_alerts: []}
      - alertname: FeedernetGatewayErrors
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "More than 5% of requests fail."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_plan_failed{case="black-sea"}', values: 0+0x9 1+0x20}
    alert_rule_test:
      - {alertname: FeedernetPlanFailed, eval_time: 12m, exp_alerts: []}
      - alertname: FeedernetPlanFailed
        eval_time: 16m
        exp_alerts:
          - exp_labels: {case: black-sea, severity: warning}
            exp_annotations: {summary: "No plan could be made for a case. Its status says why."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_charter_decisions_due{case="black-sea"}', values: 2+0x80}
      - {series: 'feedernet_proposals_waiting{case="black-sea"}', values: 0+0x9 1+0x70}
    alert_rule_test:
      - {alertname: FeedernetDecisionsAwaitApproval, eval_time: 65m, exp_alerts: []}
      - alertname: FeedernetDecisionsAwaitApproval
        eval_time: 75m
        exp_alerts:
          - exp_labels: {case: black-sea, severity: info}
            exp_annotations: {summary: "Charter decisions fall due while a newer version waits for approval."}
  - interval: 1m
    input_series:
      - {series: 'feedernet_consumer_joined{service="gateway"}', values: 1+0x9 0+0x20}
      - {series: 'feedernet_jobs_given_up_total{service="optimizer-service", kind="replan"}', values: 0+0x9 1+0x20}
    alert_rule_test:
      - {alertname: FeedernetConsumerShutOut, eval_time: 12m, exp_alerts: []}
      - alertname: FeedernetConsumerShutOut
        eval_time: 16m
        exp_alerts:
          - exp_labels: {service: gateway, severity: critical}
            exp_annotations: {summary: "A service reads no events. Check Kafka, and that it may join its consumer group."}
      - {alertname: FeedernetJobsGivenUp, eval_time: 9m, exp_alerts: []}
      - alertname: FeedernetJobsGivenUp
        eval_time: 11m
        exp_alerts:
          - exp_labels: {service: optimizer-service, kind: replan, severity: warning}
            exp_annotations: {summary: "Background work was given up. Read the log of its service."}
