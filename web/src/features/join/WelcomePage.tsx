import { LinkButton } from "../../ui/Button";
import { Page } from "../../ui/Page";
import { useSignInOptions } from "../account/signIn";
import { CodeForm } from "./CodeForm";
import css from "./join.module.css";

export function WelcomePage() {
  const open = useSignInOptions().data?.sign_up === "open";
  return (
    <Page>
      <div className={css.welcome}>
        <div className="stack">
          <h1>
            The <mark>room</mark> next to your video call
          </h1>
          <p className={css.lead}>Follow along, ask, and copy the code. Nothing to install.</p>
        </div>
        <div className="stack">
          <section className="card stack">
            <h2>Here for a workshop?</h2>
            <CodeForm />
            <p className="muted small">Your instructor has the code. You need no account.</p>
          </section>
          <section className="card row spread">
            <h2>Teaching?</h2>
            <LinkButton to={`/${open ? "register" : "sign-in"}?next=/new`}>
              Create a workshop
            </LinkButton>
          </section>
        </div>
      </div>
    </Page>
  );
}
