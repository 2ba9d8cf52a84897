import { QrCode } from "../../ui/QrCode";
import { siteUrl } from "../../ui/server";
import css from "./projector.module.css";

/** How to get in from the back of the hall: by camera, or by typing. */
export function JoinInstructions({ code }: { code: string }) {
  return (
    <section className={css.join} aria-label="How to join">
      <QrCode text={siteUrl(`j/${code}`).href} label="QR code of the join link" />
      <p>
        <span className={css.address}>
          Join at <b>{siteUrl(".").href.replace(/^https?:\/\/|\/$/g, "")}</b>
        </span>{" "}
        <strong className={css.code}>{code}</strong>
      </p>
    </section>
  );
}
