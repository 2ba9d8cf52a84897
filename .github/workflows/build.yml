name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/setup-node@v5
        with: {node-version: 22, cache: npm}
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v5
        with:
          name: logs
          path: |
            target/test-logs
            test-results
            system-tests/target/data/**/*.log

  kind:
    name: ${{ matrix.images }} images on kind
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        images: [jvm, native]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/setup-node@v5
        with: {node-version: 22, cache: npm}
      - uses: helm/kind-action@v1
        with: {cluster_name: atelier}
      - name: Build the images
        run: scripts/images --kind atelier ${{ matrix.images == 'native' && '--native' || '' }}
      - name: Apply the manifests, and hold a room through a rolling update and deleted pods
        run: >-
          scripts/mvn --batch-mode --no-transfer-progress --also-make --projects system-tests
          -Dquarkus.build.skip=true -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false
          -Dit.test=KindCheck verify
      - if: failure()
        run: |
          kubectl --namespace atelier describe pods
          kubectl --namespace atelier logs --selector app.kubernetes.io/name --prefix --tail 200

  compose:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - run: docker compose up --detach --wait
      - name: Sign in as the admin
        run: |
          password=$(docker compose exec -T postgres cat /secrets/database/admin-password)
          curl --fail --silent --show-error --output /dev/null --retry 5 \
            --json "{\"email\": \"admin@atelier.local\", \"password\": \"$password\"}" \
            http://localhost:8080/api/v1/auth/login
      - if: failure()
        run: docker compose logs --tail 200
