package io.atelier.workshop.roster.file;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;
import java.util.List;

/** Why this package refuses a request. */
final class RosterFileReasons {
  private RosterFileReasons() {}

  @Refuses(
      reason = "row_too_long",
      code = ErrorCode.TOO_LARGE,
      text = "A row can have at most a million characters.")
  record RowTooLong() implements Reason {}

  @Refuses(
      reason = "too_many_rows",
      code = ErrorCode.TOO_LARGE,
      text = "A list can have at most {max, number} rows.")
  record TooManyRows(int max) implements Reason {}

  @Refuses(
      reason = "workbook_too_large",
      code = ErrorCode.TOO_LARGE,
      text = "The workbook unpacks to too much. Save its list as CSV.")
  record WorkbookTooLarge() implements Reason {}

  @Refuses(
      reason = "addresses_in_several_columns",
      text = "does not have its addresses in one column")
  record AddressesInSeveralColumns() implements FieldReason {}

  @Refuses(
      reason = "ambiguous_columns",
      text = "has two columns for one thing, “{first}” and “{second}”")
  record AmbiguousColumns(String first, String second) implements FieldReason {}

  @Refuses(
      reason = "cell_beyond_last_column",
      text = "has a cell beyond the last column. Save it again as CSV or .xlsx")
  record CellBeyondLastColumn() implements FieldReason {}

  @Refuses(reason = "column_use_repeated", text = "can have {use} only once")
  record ColumnUseRepeated(String use) implements FieldReason {}

  /** {@code uses} are those of {@code columns}, and only a suggestion. */
  @Refuses(reason = "columns_needed", text = "must say which column is what, such as {uses}")
  record ColumnsNeeded(List<ColumnView> columns, List<Use> uses) implements FieldReason {}

  @Refuses(
      reason = "damaged_workbook",
      text = "is damaged, or is not an .xlsx workbook. Save it again as CSV or .xlsx")
  record DamagedWorkbook() implements FieldReason {}

  @Refuses(
      reason = "encoding_unclear",
      text =
          "is not UTF-8, and its encoding is unclear. Save it as CSV UTF-8, or choose its encoding")
  record EncodingUnclear() implements FieldReason {}

  @Refuses(
      reason = "encoding_unclear_at_line",
      text =
          "is not UTF-8, and its encoding is unclear: line {line} would read “{word}”. Save it as CSV UTF-8, or choose its encoding")
  record EncodingUnclearAtLine(int line, String word) implements FieldReason {}

  @Refuses(
      reason = "invalid_in_encoding",
      text = "is not valid {encoding}. Save it again as CSV UTF-8")
  record InvalidInEncoding(String encoding) implements FieldReason {}

  @Refuses(
      reason = "neither_text_nor_workbook",
      text = "is neither text nor a workbook. Save it as CSV or .xlsx")
  record NeitherTextNorWorkbook() implements FieldReason {}

  @Refuses(reason = "no_addresses", text = "has no email address in its first {rows} rows")
  record NoAddresses(int rows) implements FieldReason {}

  @Refuses(reason = "no_email_column", text = "must have email for one of the file's columns")
  record NoEmailColumn() implements FieldReason {}

  @Refuses(reason = "no_headings", text = "does not say what its columns are")
  record NoHeadings() implements FieldReason {}

  @Refuses(reason = "not_a_workbook", text = "is not an .xlsx workbook. Save it as CSV or .xlsx")
  record NotAWorkbook() implements FieldReason {}

  @Refuses(
      reason = "old_or_protected_workbook",
      text = "is an old .xls workbook, or has a password. Save it as CSV or .xlsx, without one")
  record OldOrProtectedWorkbook() implements FieldReason {}

  @Refuses(
      reason = "only_others_addresses",
      text = "has addresses only under “{heading}”, which may be other people's")
  record OnlyOthersAddresses(String heading) implements FieldReason {}

  @Refuses(reason = "roster_is_a_pdf", text = "is a PDF. Save the list as CSV or .xlsx")
  record RosterIsAPdf() implements FieldReason {}

  @Refuses(reason = "several_sheets", text = "must say which list to read: {sheets}")
  record SeveralSheets(List<String> sheets) implements FieldReason {}

  @Refuses(
      reason = "unclosed_quote",
      text = "has a quotation mark in row {row} that is never closed")
  record UnclosedQuote(long row) implements FieldReason {}

  @Refuses(reason = "unknown_encoding", text = "must be a known encoding, such as windows-1250")
  record UnknownEncoding() implements FieldReason {}
}
