package io.atelier.workshop.file;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class FileReasons {
  private FileReasons() {}

  @Refuses(
      reason = "file_too_large",
      code = ErrorCode.TOO_LARGE,
      text = "A file may have at most {max_bytes} bytes.")
  record FileTooLarge(long maxBytes) implements Reason {}

  @Refuses(
      reason = "range_beyond_file",
      code = ErrorCode.RANGE_NOT_SATISFIABLE,
      text = "The file has {size} bytes.")
  record RangeBeyondFile(long size) implements Reason {}

  @Refuses(
      reason = "storage_quota_reached",
      code = ErrorCode.LIMIT_REACHED,
      text = "This workshop has room for {free_bytes} more bytes. Delete a file first.")
  record StorageQuotaReached(long freeBytes) implements Reason {}

  @Refuses(
      reason = "too_many_transfers",
      code = ErrorCode.OVERLOADED,
      text = "Too many files are on their way. Try again shortly.")
  record TooManyTransfers() implements Reason {}

  @Refuses(
      reason = "too_many_uploads",
      code = ErrorCode.RATE_LIMITED,
      text = "Wait for this workshop's other uploads to end.")
  record TooManyUploads() implements Reason {}
}
