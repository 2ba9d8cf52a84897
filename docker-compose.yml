# docker compose up --detach --wait, then http://localhost:8080. See docs/deployment.md.
# A variable without a value is passed on from your shell or from .env, if it is set there.

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  logging:
    driver: local

x-service: &service
  <<: *confined
  pull_policy: build
  mem_limit: 1g
  stop_grace_period: 45s
  ulimits:
    nofile: {soft: 65536, hard: 65536}

x-healthcheck: &healthcheck
  interval: 5s
  timeout: 5s
  retries: 3
  start_period: 5m

services:
  secrets:
    image: postgres:17
    entrypoint: [sh, /generate-secrets, /secrets]
    network_mode: none
    read_only: true
    volumes:
      - ./images/generate-secrets:/generate-secrets:ro,z
      - services-secrets:/secrets/services
      - database-secrets:/secrets/database
      - redis-secrets:/secrets/redis

  postgres:
    <<: *confined
    image: postgres:17
    user: postgres
    command: [-c, max_connections=300, -c, shared_buffers=256MB]
    environment:
      POSTGRES_DB: atelier
      POSTGRES_USER: atelier
      POSTGRES_PASSWORD_FILE: /secrets/database/password
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8 --data-checksums
    volumes:
      - postgres:/var/lib/postgresql/data
      - database-secrets:/secrets/database:ro
    tmpfs: ["/tmp:size=64m,mode=1777", "/var/run/postgresql:size=1m,mode=1777"]
    shm_size: 256m
    stop_grace_period: 60s
    networks: [database]
    healthcheck:
      <<: *healthcheck
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, atelier]
    depends_on:
      secrets: {condition: service_completed_successfully}

  redis:
    <<: *confined
    image: redis:7.2
    user: redis
    command: [redis-server, /secrets/redis/redis.conf, --save, "", --maxmemory, 512mb, --maxmemory-policy, allkeys-lru]
    volumes:
      - redis-secrets:/secrets/redis:ro
    networks: [redis]
    healthcheck:
      <<: *healthcheck
      test: [CMD-SHELL, "REDISCLI_AUTH=$$(cat /secrets/redis/password) redis-cli ping | grep -q PONG"]
    depends_on:
      secrets: {condition: service_completed_successfully}

  workshop-service:
    <<: *service
    image: atelier/workshop-service:0.1.0
    build:
      context: .
      dockerfile: images/jvm.Dockerfile
      args: {SERVICE: workshop-service}
    deploy: {replicas: 2}
    environment:
      QUARKUS_CONFIG_LOCATIONS: /secrets/services/settings.properties,/secrets/database/settings.properties,/secrets/redis/settings.properties
      ATELIER_LOG_FORMAT:
      ATELIER_OTLP_ENDPOINT:
      ATELIER_SIGN_UP: ${ATELIER_SIGN_UP:-closed}
      ATELIER_RETENTION_DAYS:
      ATELIER_QUOTAS_ATTENDEE_STORAGE:
      ATELIER_QUOTAS_ALL_ATTENDEES_STORAGE:
      ATELIER_QUOTAS_STAFF_STORAGE:
      ATELIER_QUOTAS_ALL_STAFF_STORAGE:
      ATELIER_QUOTAS_FAN_OUT_PER_SECOND:
      ATELIER_OIDC_ISSUER:
      ATELIER_OIDC_CLIENT_ID:
      ATELIER_OIDC_CLIENT_SECRET:
      ATELIER_OIDC_NAME:
      ATELIER_OIDC_EMAIL_DOMAINS:
      ATELIER_ADMIN_EMAIL: ${ATELIER_ADMIN_EMAIL:-admin@atelier.local}
      ATELIER_ADMIN_PASSWORD:
      ATELIER_PUBLIC_URL:
      ATELIER_DATABASE_URL: ${ATELIER_DATABASE_URL:-jdbc:postgresql://postgres:5432/atelier}
      ATELIER_DATABASE_USER: ${ATELIER_DATABASE_USER:-atelier}
      ATELIER_DATABASE_PASSWORD:
      ATELIER_REDIS_URL:
      ATELIER_REDIS_MODE:
      ATELIER_REDIS_MASTER_NAME:
    volumes:
      - services-secrets:/secrets/services:ro
      - database-secrets:/secrets/database:ro
      - redis-secrets:/secrets/redis:ro
      # On disk, since uploads wait here and a tmpfs counts as memory.
      - /tmp
    networks: [services, database, redis]
    healthcheck:
      <<: *healthcheck
      test: [CMD, /app/probe, "9001"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}

  realtime-service:
    <<: *service
    image: atelier/realtime-service:0.1.0
    build:
      context: .
      dockerfile: images/jvm.Dockerfile
      args: {SERVICE: realtime-service}
    deploy: {replicas: 2}
    environment:
      QUARKUS_CONFIG_LOCATIONS: /secrets/services/settings.properties,/secrets/redis/settings.properties
      ATELIER_LOG_FORMAT:
      ATELIER_OTLP_ENDPOINT:
      ATELIER_WORKSHOP_SERVICE: workshop-service:8081
      ATELIER_REDIS_URL:
      ATELIER_REDIS_MODE:
      ATELIER_REDIS_MASTER_NAME:
    volumes:
      - services-secrets:/secrets/services:ro
      - redis-secrets:/secrets/redis:ro
    tmpfs: ["/tmp:size=64m,mode=1777"]
    networks: [services, redis]
    healthcheck:
      <<: *healthcheck
      test: [CMD, /app/probe, "9002"]
    depends_on:
      workshop-service: {condition: service_healthy}

  # One replica, since it holds the published port.
  gateway-service:
    <<: *service
    image: atelier/gateway-service:0.1.0
    build:
      context: .
      dockerfile: images/jvm.Dockerfile
      args: {SERVICE: gateway-service}
    ports: ["${ATELIER_PUBLISH:-8080}:8080"]
    environment:
      QUARKUS_CONFIG_LOCATIONS: /secrets/services/settings.properties
      ATELIER_LOG_FORMAT:
      ATELIER_OTLP_ENDPOINT:
      ATELIER_WORKSHOP_SERVICE: workshop-service:8081
      ATELIER_REALTIME_SERVICE: realtime-service:8082
      ATELIER_PUBLIC_URL:
      ATELIER_TRUSTED_PROXIES:
    volumes:
      - services-secrets:/secrets/services:ro
    tmpfs: ["/tmp:size=64m,mode=1777"]
    networks: [services]
    healthcheck:
      <<: *healthcheck
      test: [CMD, /app/probe, "9000"]
    depends_on:
      realtime-service: {condition: service_healthy}

networks:
  services:
  database: {internal: true}
  redis: {internal: true}

volumes:
  postgres:
  services-secrets:
  database-secrets:
  redis-secrets:
