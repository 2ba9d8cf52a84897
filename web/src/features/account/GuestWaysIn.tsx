/** For a guest who follows a link to their room on a device that does not know them. */
export function GuestWaysIn() {
  return (
    <p className="muted small">
      To keep your name and your answers, open your personal link if you were sent one. Otherwise
      choose <strong>Use another device</strong> in the menu of the browser that you joined with.
    </p>
  );
}
