# For docker-compose.yml. Docker's DNS lists every replica of a service.
global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [alerts.yml]
alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]
scrape_configs:
  - job_name: feedernet
    metrics_path: /q/metrics
    dns_sd_configs:
      - names: [gateway, network-service, forecast-service, optimizer-service]
        type: A
        port: 8080
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: service
