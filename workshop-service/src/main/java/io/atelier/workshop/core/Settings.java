package io.atelier.workshop.core;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** Every setting of this service. Some are read through application.properties as well. */
@ConfigMapping(prefix = "atelier")
public interface Settings {
  // What is required is checked here, before the wait for PostgreSQL, and under its variable's
  // name.
  String SECRET = " to a random value of at least 32 characters, the same in all services.";

  Optional<@NotNull(message = "is missing. Set ATELIER_IDENTITY_KEY" + SECRET) String>
      identityKey();

  Optional<@NotNull(message = "is missing. Set ATELIER_SERVICE_TOKEN" + SECRET) String>
      serviceToken();

  Optional<@NotNull(message = "is missing. Set ATELIER_DATABASE_URL to a JDBC URL.") String>
      databaseUrl();

  Optional<@NotNull(message = "is missing. Set ATELIER_DATABASE_USER.") String> databaseUser();

  Optional<@NotNull(message = "is missing. Set ATELIER_DATABASE_PASSWORD.") String>
      databasePassword();

  @WithDefault("20")
  int databaseConnections();

  Optional<@NotNull(message = "is missing. Set ATELIER_REDIS_URL.") String> redisUrl();

  @WithDefault("standalone")
  String redisMode();

  @WithDefault("mymaster")
  String redisMasterName();

  @WithDefault("1500ms")
  Duration shutdownDelay();

  /** Who may make an account. */
  @WithDefault("closed")
  SignUp signUp();

  /** With its password, an account that is made at start-up unless it exists. */
  Optional<String> adminEmail();

  Optional<String> adminPassword();

  /** How long after it is over a workshop is deleted. */
  Optional<@Min(1) Integer> retentionDays();

  Oidc oidc();

  Limits limits();

  Quotas quotas();

  Storage files();

  Jobs jobs();

  /** Single sign-on, which is on once it has an issuer. */
  interface Oidc {
    Optional<String> issuer();

    Optional<String> clientId();

    Optional<String> clientSecret();

    /** On the button, after "Sign in with". */
    @WithDefault("single sign-on")
    String name();

    /** Lets in only those with a verified address in one of these. */
    Optional<List<String>> emailDomains();
  }

  /** Each holds within one workshop. */
  interface Quotas {
    @WithDefault("16M")
    MemorySize attendeeStorage();

    @WithDefault("4G")
    MemorySize allAttendeesStorage();

    @WithDefault("1G")
    MemorySize staffStorage();

    @WithDefault("2G")
    MemorySize allStaffStorage();

    /** The bytes of messages times their readers. Attendees and staff have this much each. */
    @WithDefault("100M")
    MemorySize fanOutPerSecond();
  }

  interface Storage {
    /** One file. The gateway's limit on an upload must be above it. */
    @WithDefault("50M")
    MemorySize maxSize();

    /** All the files, snippets and decks of one workshop. */
    @WithDefault("500M")
    MemorySize workshopQuota();

    /** The chunks that one replica keeps in memory, for all its downloads to share. */
    @WithDefault("64M")
    MemorySize cache();

    /** What one replica sends to all its downloads together. */
    @WithDefault("100M")
    MemorySize bytesPerSecond();

    /** In progress on one replica. */
    @WithDefault("32")
    @Min(1)
    int uploads();

    /** In progress on one replica. */
    @WithDefault("1000")
    @Min(1)
    int downloads();
  }

  interface Jobs {
    /** Attempts of one kind at once, on one replica. One workshop may have half. */
    @WithDefault("4")
    @Min(2)
    @Max(64)
    int concurrency();

    /** For one attempt. */
    @WithDefault("60s")
    @DurationMin(seconds = 1)
    Duration timeout();

    @WithDefault("12")
    @Min(1)
    int attempts();

    /** The wait after the first failure. It doubles with each further one. */
    @WithDefault("10s")
    @DurationMin(millis = 1)
    Duration firstRetry();

    /** The jobs of one kind that wait for one workshop. */
    @WithDefault("20000")
    @Min(1)
    int queueLength();

    /** The payloads of those. */
    @WithDefault("32M")
    MemorySize queueSize();

    /** Kept of each kind. */
    @WithDefault("1000")
    @Min(1)
    int deadLetters();

    /** How long a stopping replica lets its attempts finish. */
    @WithDefault("10s")
    Duration drain();
  }

  enum SignUp {
    OPEN,
    INVITATION,
    CLOSED
  }

  interface Limits {
    @WithDefault("5")
    @Min(1)
    int attendeeCommandsPerSecond();

    @WithDefault("20")
    @Min(1)
    int attendeeCommandBurst();

    @WithDefault("50")
    @Min(1)
    int staffCommandsPerSecond();

    @WithDefault("200")
    @Min(1)
    int staffCommandBurst();

    /** Commands and joins waiting for a commit on one replica. One workshop may have half. */
    @WithDefault("8192")
    @Min(2 * CommandBatch.MAX_COMMANDS)
    int commandsWaiting();

    /** Requests waiting for a worker thread on one replica. */
    @WithDefault("4096")
    @Min(4)
    int requestsWaiting();

    /** The bodies of the requests in progress on one replica, but for uploads. */
    @WithDefault("64M")
    MemorySize requestBodies();

    /** The size of one command sent over HTTP. */
    @WithDefault("131072")
    @Min(1024)
    int commandBytes();

    /** For one email address, in five minutes. Further tries from that network wait for turns. */
    @WithDefault("10")
    @Min(1)
    int failedLogins();

    /** Different wrong codes in a minute, from one person or else from one address. */
    @WithDefault("30")
    @Min(1)
    int wrongJoinCodes();

    /** In progress on one replica. Each holds a worker thread. */
    @WithDefault("8")
    @Min(1)
    @Max(32)
    int exports();

    /** Answers that many people read, on one replica. One answer may take an eighth. */
    @WithDefault("32M")
    MemorySize sharedReads();

    @WithDefault("" + Json.DEFAULT_MAX_DEPTH)
    @Min(8)
    int jsonDepth();
  }
}
