import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode, Suspense } from "react";
import { Button } from "./Button";
import { isMissingScript, reloadWhenReachable } from "./missingScript";
import { Empty, Loading } from "./states";

/** Keeps a part that is loading, or that has failed, from taking the rest of the page with it. */
export class Boundary extends Component<{ quiet?: boolean; children: ReactNode }> {
  override state = { failed: false };
  private stopRecovery?: () => void;

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    this.stopRecovery?.();
    if (isMissingScript(error)) this.stopRecovery = reloadWhenReachable(error);
  }

  override componentWillUnmount() {
    this.stopRecovery?.();
  }

  override render() {
    const { quiet, children } = this.props;
    if (!this.state.failed) return <Suspense fallback={!quiet && <Loading />}>{children}</Suspense>;
    const reload = (
      <Button small={quiet} icon={quiet ? TriangleAlert : undefined} onClick={reloadPage}>
        Reload the page
      </Button>
    );
    if (quiet) return reload;
    return (
      <Empty icon={TriangleAlert} title="This part could not be shown" action={reload}>
        The connection may have dropped, or Atelier was updated. Your drafts are kept.
      </Empty>
    );
  }
}

function reloadPage() {
  location.reload();
}
