import { type ReactNode, useEffect, useRef } from "react";
import { Link } from "wouter";
import { AccountItems } from "../features/account/AccountItems";
import { Boundary } from "../ui/Boundary";
import { LinkButton } from "../ui/Button";
import { Menu } from "../ui/Menu";
import { useObservable } from "../ui/observable";
import { useTitle } from "../ui/useTitle";
import logo from "./logo.svg";
import css from "./Page.module.css";
import { currentUser } from "./server";

interface PageProps {
  title?: string;
  width?: "narrow" | "medium";
  children: ReactNode;
}

/** The frame of every page but the room. */
export function Page({ title, width, children }: PageProps) {
  const user = useObservable(currentUser);
  const main = useRef<HTMLElement>(null);
  useTitle(title);

  // The link that led here is gone, and with it the place of a keyboard or a screen reader.
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);

  return (
    <div className={css.page}>
      <header className={css.bar}>
        <Link to="/" className={css.brand}>
          <img src={logo} alt="" width={30} height={30} />
          Atelier
        </Link>
        <div className="row tight">
          {(!user || user.guest) && (
            <LinkButton to="/sign-in" variant="quiet">
              Sign in
            </LinkButton>
          )}
          <Menu name="Menu">
            <AccountItems />
          </Menu>
        </div>
      </header>
      <main ref={main} tabIndex={-1} className={`stack ${css.main}`} data-width={width}>
        <Boundary>{children}</Boundary>
      </main>
    </div>
  );
}
