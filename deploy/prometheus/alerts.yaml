# Rules for a Prometheus that scrapes each replica under the job name "fyke".
groups:
  - name: fyke
    rules:
      - alert: FykeReplicaDown
        expr: up{job="fyke"} == 0
        for: 2m
        annotations: {summary: "{{ $labels.instance }} does not answer."}
      - alert: FykeDatabaseDown
        expr: fyke_database_up == 0
        for: 1m
        annotations: {summary: "{{ $labels.instance }} cannot reach PostgreSQL, and answers only inline analyses."}
      - alert: FykeRefusingRequests
        expr: sum(rate(fyke_http_requests_total{status="503"}[5m])) / sum(rate(fyke_http_requests_total[5m])) > 0.05
        for: 10m
        annotations: {summary: Over 5% of requests get 503.}
      - alert: FykeWorkWaiting
        expr: min_over_time(fyke_lane_requests{state="queued"}[10m]) > 0
        annotations: {summary: "The {{ $labels.lane }} queue of {{ $labels.instance }} has not emptied for 10 minutes."}
      - alert: FykeRunsFailing
        expr: sum(increase(fyke_runs_total{outcome="failed"}[1h])) > 0
        annotations: {summary: "A saved assessment has failed. GET /alerts and the log say why."}
