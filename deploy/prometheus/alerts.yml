groups:
  - name: feedernet
    rules:
      - alert: FeedernetServiceDown
        expr: up{job="feedernet"} == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "An instance does not answer. Read its log."}
      - alert: FeedernetServiceMissing
        expr: feedernet_gateway_instances_up == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "The gateway reaches no instance of a service, and answers 503 for its routes."}
      - alert: FeedernetGatewayMissing
        expr: absent(up{job="feedernet", service="gateway"})
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Prometheus finds no gateway to scrape."}
      # A gauge that cannot be read is NaN, the one value that differs from itself.
      - alert: FeedernetDatabaseUnreachable
        expr: feedernet_outbox_backlog != feedernet_outbox_backlog
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "A service cannot read its database. Check PostgreSQL."}
      - alert: FeedernetOutboxStuck
        expr: max by (service) (feedernet_outbox_backlog) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Events are not reaching Kafka. They are safe in PostgreSQL; check Kafka."}
      - alert: FeedernetConsumerBehind
        expr: sum by (service, topic) (feedernet_consumer_lag) > 100
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "A service is falling behind a topic. Add an instance."}
      - alert: FeedernetConsumerShutOut
        expr: min by (service) (feedernet_consumer_joined) == 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "A service reads no events. Check Kafka, and that it may join its consumer group."}
      - alert: FeedernetJobsGivenUp
        expr: sum by (service, kind) (increase(feedernet_jobs_given_up_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Background work was given up. Read the log of its service."}
      - alert: FeedernetDeadLetters
        expr: max by (service) (feedernet_dead_letters) > 0
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "An event could not be processed. List the dead letters, mend the cause and replay them."}
      - alert: FeedernetJobsFailing
        expr: max by (service, kind) (feedernet_jobs_failing) > 0
        for: 15m
        labels: {severity: warning}
        annotations: {summary: "Background work keeps failing. Read the log of its service."}
      - alert: FeedernetReplanningSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(feedernet_demand_to_version_seconds_bucket[15m]))) > 120
        for: 15m
        labels: {severity: warning}
        annotations: {summary: "New demand takes over two minutes to become a version. Add an optimizer."}
      - alert: FeedernetGatewayErrors
        expr: sum(rate(http_server_requests_seconds_count{service="gateway", status=~"5.."}[5m]))
          / sum(rate(http_server_requests_seconds_count{service="gateway"}[5m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "More than 5% of requests fail."}
      - alert: FeedernetPlanFailed
        expr: max by (case) (feedernet_plan_failed) == 1
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "No plan could be made for a case. Its status says why."}
      - alert: FeedernetDecisionsAwaitApproval
        expr: max by (case) (feedernet_charter_decisions_due) > 0 and max by (case) (feedernet_proposals_waiting) > 0
        for: 1h
        labels: {severity: info}
        annotations: {summary: "Charter decisions fall due while a newer version waits for approval."}
