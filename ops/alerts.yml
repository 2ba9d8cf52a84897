# Prometheus's alert rules for Atelier. Their tests: promtool test rules alerts.test.yml
groups:
  - name: atelier
    rules:
      - alert: AtelierNoGateway
        expr: absent(atelier_gateway_active_sockets)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No gateway reports metrics, so probably nobody can reach Atelier.

      - alert: AtelierNoReplicaReady
        expr: min by (upstream) (atelier_gateway_ready_replicas) == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: A gateway has no ready {{ $labels.upstream }}. For workshop-service, check PostgreSQL first.

      - alert: AtelierRequestsFailing
        expr: |
          sum(rate(atelier_gateway_requests_seconds_count{status=~"5.."}[5m]))
            / sum(rate(atelier_gateway_requests_seconds_count[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Over 5% of requests get a 5xx status.

      - alert: AtelierCommandsFailing
        expr: |
          sum(rate(atelier_socket_commands_total{result=~"unavailable|overloaded|internal_error"}[5m]))
            / sum(rate(atelier_socket_commands_total[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Over 5% of the commands on sockets fail through no fault of their senders.

      - alert: AtelierReplicaDown
        expr: up{job=~"atelier.*"} == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer on its management port."

      - alert: AtelierSlowCommits
        expr: histogram_quantile(0.99, sum by (le) (rate(atelier_commit_seconds_bucket[5m]))) > 0.5
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: One commit in a hundred takes over 500 ms. Check PostgreSQL's disk.

      - alert: AtelierSlowDelivery
        expr: |
          histogram_quantile(0.99, sum by (le, instance) (rate(atelier_commit_to_socket_seconds_bucket[5m]))) > 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Events take over a second to leave {{ $labels.instance }}. Check its CPU and its clock.

      - alert: AtelierRedisAway
        expr: atelier_streams_connected == 0 or rate(atelier_publish_failures_total[1m]) > 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} cannot use Redis. Nothing is lost, but events arrive later."

      - alert: AtelierSlowReaders
        expr: sum(rate(atelier_sockets_closed_total{reason="slow_reader"}[5m])) > 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over one socket a second is closed for reading too slowly. Check the network and the proxy.

      - alert: AtelierAtCapacity
        expr: |
          rate(atelier_gateway_limit_refusals_total{limit=~"sockets|requests|body_bytes"}[5m]) > 0
            or rate(atelier_socket_limit_refusals_total{limit=~"sockets_per_node|command_memory|command_backlog|admission_backlog"}[5m]) > 0
            or rate(atelier_limit_refusals_total{limit=~"commands_waiting|requests_waiting|request_bodies"}[5m]) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} turns work away at its limit on {{ $labels.limit }}. Add replicas."

      - alert: AtelierLogWentBack
        expr: sum(increase(atelier_hub_resets_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A workshop's log went backwards or lost events. Was PostgreSQL restored or failed over?

      - alert: AtelierJobsFailed
        expr: max(atelier_jobs_dead_letters) > 0
        labels: {severity: warning}
        annotations:
          summary: Jobs have failed for good. Retry or discard them under Administration.

      - alert: AtelierJobsOverdue
        expr: max(atelier_jobs_overdue_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job has been due for over 15 minutes, and no replica has taken it.

      # A failing alarm is tried at least every 5 minutes, so the window always holds a failure.
      - alert: AtelierAlarmsFailing
        expr: sum by (kind) (increase(atelier_alarm_failures_total[10m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: A {{ $labels.kind }} alarm keeps failing. The log of workshop-service names its workshop.

      - alert: AtelierHeapNearlyFull
        expr: |
          jvm_gc_live_data_size_bytes{job=~"atelier.*"} / (jvm_gc_max_data_size_bytes > 0) > 0.9
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps its heap over 90% full."

      - alert: AtelierFilesNearlyOut
        expr: process_files_open_files{job=~"atelier.*"} / process_files_max_files > 0.9
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has over 90% of its file descriptors open."
