import { MapPinOff } from "lucide-react";
import { LinkButton } from "./Button";
import { Page } from "./Page";
import { Empty } from "./states";

export function NotFoundPage() {
  return (
    <Page title="Page not found">
      <Empty
        icon={MapPinOff}
        heading="h1"
        title="There is no such page"
        action={<LinkButton to="/">Go to the start</LinkButton>}
      />
    </Page>
  );
}
