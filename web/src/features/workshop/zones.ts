/** Chromium and Safari list these zones under names that IANA has since replaced. */
const RENAMED: Record<string, string> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Buenos_Aires": "America/Argentina/Buenos_Aires",
  "America/Catamarca": "America/Argentina/Catamarca",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Cordoba": "America/Argentina/Cordoba",
  "America/Godthab": "America/Nuuk",
  "America/Indianapolis": "America/Indiana/Indianapolis",
  "America/Jujuy": "America/Argentina/Jujuy",
  "America/Louisville": "America/Kentucky/Louisville",
  "America/Mendoza": "America/Argentina/Mendoza",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
  "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
};

/** The zone under today's name. Undefined if this browser does not know it, as the server may. */
export function knownZone(name: string): string | undefined {
  return [RENAMED[name] ?? name, name].find(isKnown);
}

/** A device that cannot name its zone gives "Etc/Unknown", or a mere offset. */
export function viewerZone(): string {
  const { timeZone = "" } = new Intl.DateTimeFormat().resolvedOptions();
  return (/^[a-z]/i.test(timeZone) && knownZone(timeZone)) || "UTC";
}

/** All that this browser offers, and the given one, in order. */
export function zoneChoices(current: string): string[] {
  const offered = Intl.supportedValuesOf("timeZone").map((name) =>
    name in RENAMED ? (knownZone(name) ?? name) : name,
  );
  return [...new Set([current, viewerZone(), "UTC", ...offered])].sort();
}

function isKnown(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat(undefined, { timeZone });
    return true;
  } catch {
    return false;
  }
}
