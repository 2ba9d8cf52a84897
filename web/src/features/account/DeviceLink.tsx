import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { CopyField } from "../../ui/CopyField";
import { QrCode } from "../../ui/QrCode";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import css from "./account.module.css";

const makeLink = () => api.post("auth/device-link");

export default function DeviceLink() {
  // A link works once, so each opening of the dialog makes its own.
  const query = useQuery({ queryKey: ["device-link", useId()], queryFn: makeLink });
  const link = query.data;
  if (!link) return <LoadingOrFailed query={query} />;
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
