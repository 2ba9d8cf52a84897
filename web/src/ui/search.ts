const WORD_BREAK = /[\s,、،・·]+/gu;

/** Accents, invisible characters, hyphens, apostrophes and full stops. */
const IGNORED = /[\p{Mn}\p{Cf}\p{Pd}−⁃ーـ\p{Pi}\p{Pf}'"`′‵׳ʹ-ʿˈˊˋꞋ.]/gu;

/** Letters that Unicode does not decompose, each with what people type in its place. */
const PLAIN_LETTERS = new Map(
  [
    "ØO ŁL ĐD ÐD ÞTH ÆAE ŒOE ĦH ŦT ŊN ƏE ƐE ƆO ƁB ƊD ƘK ƳY",
    "ぁあ ぃい ぅう ぇえ ぉお っつ ゃや ゅゆ ょよ ゎわ ゕか ゖけ",
    "ىي یي کك ةه",
  ]
    .flatMap((pairs) => pairs.split(" "))
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

const KATAKANA_OFFSET = "ァ".charCodeAt(0) - "ぁ".charCodeAt(0);

/**
 * Tells whether each typed word is a part of a name. Mere punctuation is looked for as it was typed.
 * workshop-service's Search has the same rule: both are tested with searchCases.json.
 */
export function searchFor(typed: string): (name: string) => boolean {
  const words = typed.normalize("NFKC").split(WORD_BREAK).map(keyOf).filter(Boolean);
  if (words.length === 0) return (name) => name.includes(typed.trim());
  return (name) => {
    const key = keyOf(name);
    return words.every((word) => key.includes(word));
  };
}

function keyOf(text: string): string {
  // Lower case and then upper case also unites ẞ with SS, ı with I, and the two small sigmas.
  const capitals = text.normalize("NFKD").toLowerCase().toUpperCase();
  return capitals
    .replace(WORD_BREAK, "")
    .replace(IGNORED, "")
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .replace(/./gu, (letter) => PLAIN_LETTERS.get(letter) ?? letter);
}
