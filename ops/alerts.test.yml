# Each test compares all that is firing, so it fails on an alert too many as on one too few.
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - name: a busy, healthy Atelier beside a neighbour in trouble raises nothing
    interval: 1m
    input_series:
      - {series: 'atelier_gateway_active_sockets', values: 5000x20}
      - {series: 'atelier_gateway_ready_replicas{upstream="workshop-service"}', values: 1x9 0 1x9}
      - {series: 'atelier_gateway_requests_seconds_count{status="200"}', values: 0+900x20}
      - {series: 'atelier_gateway_requests_seconds_count{status="404"}', values: 0+500x20}
      - {series: 'atelier_gateway_requests_seconds_count{status="503"}', values: 0+10x20}
      - {series: 'atelier_socket_commands_total{result="ack"}', values: 0+900x20}
      - {series: 'atelier_socket_commands_total{result="rate_limited"}', values: 0+500x20}
      - {series: 'atelier_socket_commands_total{result="unavailable"}', values: 0+10x20}
      - {series: 'atelier_commit_seconds_bucket{le="0.25"}', values: 0+1000x20}
      - {series: 'atelier_commit_seconds_bucket{le="+Inf"}', values: 0+1000x20}
      - {series: 'atelier_commit_to_socket_seconds_bucket{le="0.5"}', values: 0+1000x20}
      - {series: 'atelier_commit_to_socket_seconds_bucket{le="+Inf"}', values: 0+1000x20}
      - {series: 'atelier_streams_connected', values: 1x9 0 1x9}
      - {series: 'atelier_publish_failures_total', values: 7x20}
      - {series: 'atelier_sockets_closed_total{reason="slow_reader"}', values: 0+10x20}
      - {series: 'atelier_sockets_closed_total{reason="client"}', values: 0+900x20}
      - {series: 'atelier_gateway_limit_refusals_total{limit="body_size"}', values: 0+10x20}
      - {series: 'atelier_socket_limit_refusals_total{limit="sockets_per_person"}', values: 0+10x20}
      - {series: 'atelier_limit_refusals_total{limit="commands_per_second"}', values: 0+10x20}
      - {series: 'atelier_hub_resets_total', values: 2x20}
      - {series: 'atelier_jobs_dead_letters', values: 0x20}
      - {series: 'atelier_jobs_overdue_seconds', values: 600x20}
      - {series: 'atelier_alarm_failures_total{kind="poll_tally"}', values: 0 1x19}
      - {series: 'up{job="atelier"}', values: 1x9 0 1x9}
      - {series: 'up{job="other"}', values: 0x20}
      - {series: 'jvm_gc_live_data_size_bytes{job="atelier"}', values: 60x20}
      - {series: 'jvm_gc_max_data_size_bytes{job="atelier"}', values: 100x20}
      - {series: 'jvm_gc_live_data_size_bytes{job="other"}', values: 99x20}
      - {series: 'jvm_gc_max_data_size_bytes{job="other"}', values: 100x20}
      - {series: 'process_files_open_files{job="atelier"}', values: 60x20}
      - {series: 'process_files_max_files{job="atelier"}', values: 100x20}
    promql_expr_test:
      - expr: count_over_time(ALERTS{alertstate="firing"}[20m])
        eval_time: 20m
        exp_samples: []

  - name: the only gateway stops answering
    interval: 1m
    input_series:
      - {series: 'atelier_gateway_active_sockets', values: 40x4 stale}
      - {series: 'up{job="atelier", instance="a"}', values: 1x4 0x5}
    promql_expr_test:
      - expr: &firing count by (alertname, severity) (ALERTS{alertstate="firing"})
        eval_time: 8m
        exp_samples:
          - {labels: '{alertname="AtelierNoGateway", severity="critical"}', value: 1}
          - {labels: '{alertname="AtelierReplicaDown", severity="warning"}', value: 1}

  - name: PostgreSQL is away
    interval: 1m
    input_series:
      - &gateway {series: 'atelier_gateway_active_sockets', values: 40x20}
      - {series: 'atelier_gateway_ready_replicas{upstream="workshop-service"}', values: 0x20}
      - {series: 'atelier_gateway_ready_replicas{upstream="realtime-service"}', values: 2x20}
      - {series: 'atelier_gateway_requests_seconds_count{status="200"}', values: 0+90x20}
      - {series: 'atelier_gateway_requests_seconds_count{status="503"}', values: 0+10x20}
      - {series: 'atelier_socket_commands_total{result="unavailable"}', values: 0+10x20}
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="AtelierNoReplicaReady", severity="critical"}', value: 1}
          - {labels: '{alertname="AtelierRequestsFailing", severity="critical"}', value: 1}
          - {labels: '{alertname="AtelierCommandsFailing", severity="critical"}', value: 1}
    alert_rule_test:
      - alertname: AtelierNoReplicaReady
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, upstream: workshop-service}
            exp_annotations:
              summary: A gateway has no ready workshop-service. For workshop-service, check PostgreSQL first.

  - name: Redis is away for a reader and for a writer
    interval: 15s
    input_series:
      - {series: 'atelier_gateway_active_sockets', values: 40x20}
      - {series: 'atelier_streams_connected{instance="a"}', values: 0x20}
      - {series: 'atelier_publish_failures_total{instance="b"}', values: 0+5x20}
    promql_expr_test:
      - expr: *firing
        eval_time: 4m
        exp_samples:
          - {labels: '{alertname="AtelierRedisAway", severity="warning"}', value: 2}

  - name: everything is overloaded
    interval: 1m
    input_series:
      - *gateway
      - {series: 'atelier_commit_seconds_bucket{le="0.25"}', values: 0+90x20}
      - {series: 'atelier_commit_seconds_bucket{le="1.0"}', values: 0+100x20}
      - {series: 'atelier_commit_seconds_bucket{le="+Inf"}', values: 0+100x20}
      - {series: 'atelier_commit_to_socket_seconds_bucket{le="1.0"}', values: 0+90x20}
      - {series: 'atelier_commit_to_socket_seconds_bucket{le="2.0"}', values: 0+100x20}
      - {series: 'atelier_commit_to_socket_seconds_bucket{le="+Inf"}', values: 0+100x20}
      - {series: 'atelier_sockets_closed_total{reason="slow_reader"}', values: 0+90x20}
      - {series: 'atelier_gateway_limit_refusals_total{limit="sockets"}', values: 0+1x20}
      - {series: 'atelier_socket_limit_refusals_total{limit="sockets_per_node"}', values: 0+1x20}
      - {series: 'atelier_limit_refusals_total{limit="commands_waiting"}', values: 0+1x20}
      - {series: 'jvm_gc_live_data_size_bytes{job="atelier/pods"}', values: 95x20}
      - {series: 'jvm_gc_max_data_size_bytes{job="atelier/pods"}', values: 100x20}
      - {series: 'process_files_open_files{job="atelier/pods"}', values: 95x20}
      - {series: 'process_files_max_files{job="atelier/pods"}', values: 100x20}
    promql_expr_test:
      - expr: *firing
        eval_time: 15m
        exp_samples:
          - {labels: '{alertname="AtelierSlowCommits", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierSlowDelivery", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierSlowReaders", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierAtCapacity", severity="warning"}', value: 3}
          - {labels: '{alertname="AtelierHeapNearlyFull", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierFilesNearlyOut", severity="warning"}', value: 1}

  - name: one room is reset, which is reported for a quarter of an hour
    interval: 1m
    input_series:
      - *gateway
      - {series: 'atelier_hub_resets_total', values: 0 0 1x18}
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="AtelierLogWentBack", severity="warning"}', value: 1}
      - expr: *firing
        eval_time: 20m
        exp_samples: []

  - name: a job has failed for good, another is never taken, and an alarm fails every five minutes
    interval: 1m
    input_series:
      - *gateway
      - {series: 'atelier_jobs_dead_letters{instance="a"}', values: 1x20}
      - {series: 'atelier_jobs_dead_letters{instance="b"}', values: 1x20}
      - {series: 'atelier_jobs_overdue_seconds', values: 600+60x20}
      - {series: 'atelier_alarm_failures_total{kind="erasure"}', values: 0 1x4 2x4 3x4 4x4}
    promql_expr_test:
      - expr: *firing
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="AtelierJobsFailed", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierJobsOverdue", severity="warning"}', value: 1}
          - {labels: '{alertname="AtelierAlarmsFailing", severity="warning"}', value: 1}
