/** Each is rare in a sentence. */
const SIGNS_OF_CODE = [
  /^(?: {2}|\t)[ \t]*[^\s*•-]/m,
  /[{}][ \t]*$|\);[ \t]*$/m,
  /^(?:\$|>>>|PS>) \S|^#!\/|^#include\b|^Traceback \(/m,
  /^(?:def|class|function|func|fn) \w+[ ]?[(:{]|^(?:import|from) [\w.]+(?:$|;| as | import )/m,
  /^(?:(?:const|let|var|export) )?[\w.]+ ?(?:=|<-|:=|\+=) ?\S/m,
  /^(?:sudo|git|cd|ls|cp|mv|rm|mkdir|grep|echo|pip3?|npm|conda|docker|curl|ssh|chmod) \S/m,
  /^SELECT |^<[a-z!?][^\n>]*>/m,
  / (?:&&|\|\||==|=>|2>&1) | \| [a-z]| --[a-z]|\$[({]|\w\((?:\)|["'*])|__\w/,
];

/** Enough to judge by, and it bounds the work. */
const SAMPLE_LENGTH = 2_000;

/** Text that has its own fences, or is a sentence with code in backticks, needs no block. */
export function looksLikeCode(text: string): boolean {
  if (/^ {0,3}```/m.test(text)) return false;
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/`[^`\n]+`/g, "x");
  return SIGNS_OF_CODE.some((sign) => sign.test(sample));
}

/** Puts a part of the text between fences that nothing in it can close, and changes nothing else. */
export function fenced(text: string, start: number, end: number): string {
  const [before, code, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const opening = before === "" || before.endsWith("\n") ? fence : `\n${fence}`;
  const closing = code.endsWith("\n") ? fence : `\n${fence}`;
  const gap = after === "" || after.startsWith("\n") ? "" : "\n";
  return `${before}${opening}\n${code}${closing}${gap}${after}`;
}
