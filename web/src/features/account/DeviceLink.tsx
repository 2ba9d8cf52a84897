import { CopyField } from "../../ui/CopyField";
import { QrCode } from "../../ui/QrCode";
import { api } from "../../ui/server";
import { Failed, Loading } from "../../ui/states";
import { useLoad } from "../../ui/useLoad";
import css from "./account.module.css";

const makeLink = () => api.post<{ url: string }>("auth/device-link");

export default function DeviceLink() {
  const { value: link, refusal, reload } = useLoad(makeLink);
  if (!link) return refusal ? <Failed refusal={refusal} onRetry={reload} /> : <Loading />;
  return (
    <>
      <p>
        Scan this, or open the link there. It works once, for ten minutes, and whoever uses it
        becomes you: keep it off a shared screen.
      </p>
      <div className={css.qr}>
        <QrCode text={link.url} label="QR code of the link" />
      </div>
      <CopyField label="Link" value={link.url} action="Copy link" />
    </>
  );
}
