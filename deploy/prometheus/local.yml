# For `feedernet up`, which lists its ports in the data folder at every start. Change the path for another folder.
global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [alerts.yml]
alerting:
  alertmanagers:
    - static_configs:
        - targets: ["127.0.0.1:9093"]
scrape_configs:
  - job_name: feedernet
    metrics_path: /q/metrics
    file_sd_configs:
      - files: [../../.feedernet/run/prometheus-targets.json]
