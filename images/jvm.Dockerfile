# One service on the JVM, built from the sources, so that Docker is all that the machine needs:
#   docker build --file images/jvm.Dockerfile --build-arg SERVICE=gateway-service .
# The three images share the first two stages.

FROM node:22-slim AS web
WORKDIR /source
COPY package.json package-lock.json .npmrc tsconfig.base.json ./
COPY system-tests/browser/package.json system-tests/browser/
COPY client client
COPY web web
RUN npm ci --no-audit --no-fund && npm run build

FROM maven:3.9-eclipse-temurin-25 AS services
WORKDIR /source
COPY . .
COPY --from=web /source/web/dist web/dist
# An aot-jar has the JDK's own class loader load everything, and only such classes are cached.
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true -Dquarkus.package.jar.type=aot-jar \
    --also-make --projects gateway-service,workshop-service,realtime-service package

FROM eclipse-temurin:25-jre
ARG SERVICE
WORKDIR /app
COPY --from=services /source/${SERVICE}/target/quarkus-app ./
COPY --chmod=755 images/start images/probe images/train ./
RUN ./train && rm train
USER 10001:10001
ENTRYPOINT ["/app/start"]
