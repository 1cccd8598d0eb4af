apiVersion: 1
providers:
  - name: feedernet
    folder: feedernet
    type: file
    options:
      path: /etc/grafana/dashboards
